package java.security;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;

/** Random numbers for cryptography; by default from the host's source. */
public class SecureRandom extends Random {

  private static final String DEFAULT = "NativePRNG";

  private RandomSource source = new RandomSource();
  private Provider provider;
  String algorithm = DEFAULT;

  public SecureRandom() {
    super(0);
  }

  public SecureRandom(byte[] seed) {
    this();
    source.addSeed(seed);
  }

  protected SecureRandom(SecureRandomSpi engine, Provider provider) {
    this();
    source = new RandomSource.Provided(engine);
    this.provider = provider;
    algorithm = "unknown";
  }

  private static SecureRandom builtIn(String algorithm) {
    String name = Objects.requireNonNull(algorithm, "null algorithm name").toUpperCase();
    boolean isKnown = Arrays.asList(
      "SHA1PRNG",
      "NATIVEPRNG",
      "NATIVEPRNGBLOCKING",
      "NATIVEPRNGNONBLOCKING",
      "DRBG"
    ).contains(name);
    if (!isKnown || Framework.running != null) return null;
    SecureRandom random = new SecureRandom();
    random.algorithm = algorithm;
    if (name.equals("SHA1PRNG")) random.source = new RandomSource.Sha1Chain();
    return random;
  }

  public static SecureRandom getInstance(String algorithm) throws NoSuchAlgorithmException {
    SecureRandom random = builtIn(algorithm);
    if (random != null) return random;
    if (Framework.start() == null) throw new NoSuchAlgorithmException(algorithm + " SecureRandom not available");
    return Framework.running.random(algorithm);
  }

  public static SecureRandom getInstance(String algorithm, String provider)
    throws NoSuchAlgorithmException, NoSuchProviderException {
    SecureRandom random = builtIn(algorithm);
    if (random != null && Framework.given(provider).equals(Framework.BUILT_IN_PROVIDER)) return random;
    return getInstance(algorithm, Framework.named(Framework.given(provider)));
  }

  public static SecureRandom getInstance(String algorithm, Provider provider) throws NoSuchAlgorithmException {
    return Framework.require().random(
      Objects.requireNonNull(algorithm, "null algorithm name"),
      null,
      Framework.given(provider)
    );
  }

  public static SecureRandom getInstance(String algorithm, SecureRandomParameters parameters)
    throws NoSuchAlgorithmException {
    return Framework.require().random(
      Objects.requireNonNull(algorithm, "null algorithm name"),
      given(parameters),
      null
    );
  }

  public static SecureRandom getInstance(String algorithm, SecureRandomParameters parameters, String provider)
    throws NoSuchAlgorithmException, NoSuchProviderException {
    return getInstance(algorithm, parameters, Framework.named(Framework.given(provider)));
  }

  public static SecureRandom getInstance(String algorithm, SecureRandomParameters parameters, Provider provider)
    throws NoSuchAlgorithmException {
    return Framework.require().random(
      Objects.requireNonNull(algorithm, "null algorithm name"),
      given(parameters),
      Framework.given(provider)
    );
  }

  private static SecureRandomParameters given(SecureRandomParameters parameters) {
    if (parameters == null) throw new IllegalArgumentException("params cannot be null");
    return parameters;
  }

  public static SecureRandom getInstanceStrong() throws NoSuchAlgorithmException {
    SecureRandom random = new SecureRandom();
    random.algorithm = DEFAULT + "Blocking";
    return random;
  }

  public String getAlgorithm() {
    return algorithm;
  }

  public final Provider getProvider() {
    return source instanceof RandomSource.Provided
      ? provider
      : Framework.require().provider(Framework.BUILT_IN_PROVIDER);
  }

  /** The host's source stands in for DRBG only until something is asked that just the real one has. */
  private SecureRandomSpi engine() {
    try {
      if (!(source instanceof RandomSource.Provided)) {
        if (!algorithm.equalsIgnoreCase("DRBG")) return null;
        provider = getProvider();
        source = getInstance(algorithm, provider).source;
      }
      return ((RandomSource.Provided) source).engine;
    } catch (NoSuchAlgorithmException e) {
      throw new UnsupportedOperationException(e);
    }
  }

  private SecureRandomSpi engineWithParameters() {
    if (engine() == null) throw new UnsupportedOperationException();
    return engine();
  }

  public SecureRandomParameters getParameters() {
    return engine() == null ? null : engine().engineGetParameters();
  }

  public void reseed() {
    if (
      source.getClass() != RandomSource.class || !algorithm.equalsIgnoreCase("DRBG")
    ) engineWithParameters().engineReseed(null);
  }

  public void reseed(SecureRandomParameters parameters) {
    engineWithParameters().engineReseed(given(parameters));
  }

  public void nextBytes(byte[] bytes, SecureRandomParameters parameters) {
    engineWithParameters().engineNextBytes(Objects.requireNonNull(bytes), given(parameters));
  }

  public void setSeed(byte[] seed) {
    source.addSeed(seed);
  }

  /** Zero is what the superclass's constructor passes. */
  public void setSeed(long seed) {
    if (seed == 0) return;
    byte[] bytes = new byte[8];
    for (int i = 0; i < 8; i++) bytes[i] = (byte) (seed >> (8 * i));
    setSeed(bytes);
  }

  public void nextBytes(byte[] bytes) {
    source.fill(bytes);
  }

  public byte[] generateSeed(int size) {
    if (size < 0) throw new IllegalArgumentException("numBytes cannot be negative");
    return source.newSeed(size);
  }

  public static byte[] getSeed(int size) {
    return new SecureRandom().generateSeed(size);
  }

  protected final int next(int bits) {
    byte[] bytes = new byte[(bits + 7) / 8];
    nextBytes(bytes);
    int value = 0;
    for (byte each : bytes) value = (value << 8) | (each & 0xff);
    return value >>> (8 * bytes.length - bits);
  }

  public String toString() {
    return algorithm;
  }
}
