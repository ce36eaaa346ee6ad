package java.security;

import sun.security.jca.GetInstance;
import sun.security.jca.Providers;

/** Finds digests and random numbers among the installed providers. */
final class JdkFramework extends Framework {

  static {
    running = new JdkFramework();
  }

  Provider provider(String name) {
    return Providers.getProviderList().getProvider(name);
  }

  private static Provider.Service service(String type, String algorithm, Provider provider)
    throws NoSuchAlgorithmException {
    return provider == null
      ? GetInstance.getService(type, algorithm)
      : GetInstance.getService(type, algorithm, provider);
  }

  MessageDigest digest(String algorithm) throws NoSuchAlgorithmException {
    return digest(algorithm, null);
  }

  SecureRandom random(String algorithm) throws NoSuchAlgorithmException {
    return random(algorithm, null, null);
  }

  MessageDigest digest(String algorithm, Provider provider) throws NoSuchAlgorithmException {
    Provider.Service service = service("MessageDigest", algorithm, provider);
    boolean isSun = service.getProvider() instanceof sun.security.provider.Sun;
    MessageDigest digest = isSun ? BuiltInDigest.of(service.getAlgorithm(), algorithm) : null;
    if (digest == null) {
      MessageDigestSpi engine = (MessageDigestSpi) GetInstance.getInstance(service, MessageDigestSpi.class).impl;
      if (engine instanceof MessageDigest) digest = (MessageDigest) engine;
      else if (engine instanceof Cloneable) digest = new CloneableDigest(algorithm, engine);
      else digest = new ProvidedDigest(algorithm, engine);
    }
    digest.provider = service.getProvider();
    digest.providerName = digest.provider.getName();
    return digest;
  }

  SecureRandom random(String algorithm, SecureRandomParameters parameters, Provider provider)
    throws NoSuchAlgorithmException {
    Class<?> type = SecureRandomSpi.class;
    GetInstance.Instance found =
      provider == null
        ? GetInstance.getInstance("SecureRandom", type, algorithm, parameters)
        : GetInstance.getInstance("SecureRandom", type, algorithm, parameters, provider);
    SecureRandom random = new SecureRandom((SecureRandomSpi) found.impl, found.provider);
    random.algorithm = algorithm;
    return random;
  }

  private static class ProvidedDigest extends MessageDigest {

    MessageDigestSpi engine;

    ProvidedDigest(String algorithm, MessageDigestSpi engine) {
      super(algorithm);
      this.engine = engine;
    }

    protected void engineUpdate(byte value) {
      engine.engineUpdate(value);
    }

    protected void engineUpdate(byte[] bytes, int offset, int length) {
      engine.engineUpdate(bytes, offset, length);
    }

    protected byte[] engineDigest() {
      return engine.engineDigest();
    }

    protected int engineDigest(byte[] output, int offset, int length) throws DigestException {
      return engine.engineDigest(output, offset, length);
    }

    protected void engineReset() {
      engine.engineReset();
    }

    protected int engineGetDigestLength() {
      return engine.engineGetDigestLength();
    }
  }

  private static final class CloneableDigest extends ProvidedDigest implements Cloneable {

    CloneableDigest(String algorithm, MessageDigestSpi engine) {
      super(algorithm, engine);
    }

    public Object clone() throws CloneNotSupportedException {
      ProvidedDigest copy = (ProvidedDigest) super.clone();
      copy.engine = (MessageDigestSpi) engine.clone();
      return copy;
    }
  }
}
