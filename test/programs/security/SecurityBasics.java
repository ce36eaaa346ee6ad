import java.nio.ByteBuffer;
import java.security.*;
import java.util.*;

/** Digests, random numbers and permissions, before and after the providers start. */
public class SecurityBasics {

  static final String[] DIGESTS = {
    "MD2",
    "MD5",
    "SHA",
    "sha-224",
    "SHA-256",
    "SHA-384",
    "SHA-512",
    "SHA-512/224",
    "SHA-512/256",
    "SHA3-224",
    "SHA3-256",
    "SHA3-384",
    "SHA3-512",
  };

  interface Attempt {
    Object run() throws Exception;
  }

  static void show(Attempt attempt) {
    try {
      Object value = attempt.run();
      System.out.println(value instanceof byte[] ? HexFormat.of().formatHex((byte[]) value) : value);
    } catch (Exception e) {
      System.out.println(e);
    }
  }

  static void digests(int size) throws Exception {
    byte[] message = new byte[size];
    new Random(size).nextBytes(message);
    for (String name : DIGESTS) {
      MessageDigest digest = MessageDigest.getInstance(name);
      digest.update((byte) 7);
      digest.update(message, 1, size - 1);
      MessageDigest copy = (MessageDigest) digest.clone();
      copy.update(ByteBuffer.wrap(message, 0, 3));
      System.out.print(digest);
      show(digest::digest);
      show(copy::digest);
      show(digest::digest);
    }
  }

  static void random() throws Exception {
    SecureRandom seeded = SecureRandom.getInstance("SHA1PRNG");
    seeded.setSeed("password".getBytes());
    byte[] bytes = new byte[47];
    seeded.nextBytes(bytes);
    show(() -> bytes);
    seeded.setSeed(42);
    System.out.println(
      seeded.nextInt(1000) + " " + seeded.nextLong() + " " + seeded.nextBoolean() + " " + seeded.getAlgorithm()
    );
    SecureRandom plain = new SecureRandom(new byte[] { 1 });
    System.out.println(plain.nextLong() != new SecureRandom(new byte[] { 1 }).nextLong());
    show(() -> SecureRandom.getInstance("DRBG").generateSeed(5).length);
  }

  public static class Xor extends MessageDigestSpi {

    byte sum;

    protected void engineUpdate(byte value) {
      sum ^= value;
    }

    protected void engineUpdate(byte[] bytes, int offset, int length) {
      for (int i = 0; i < length; i++) sum ^= bytes[offset + i];
    }

    protected byte[] engineDigest() {
      return new byte[] { sum };
    }

    protected void engineReset() {
      sum = 0;
    }
  }

  static void providers() throws Exception {
    show(() -> MessageDigest.getInstance("nothing"));
    show(() -> MessageDigest.getInstance("MD5", "nobody"));
    show(() -> MessageDigest.getInstance("2.16.840.1.101.3.4.2.1").digest());
    show(() -> MessageDigest.getInstance("MD5", "SUN").getProvider().getName());
    show(() -> new SecureRandom().getProvider().getName());
    show(() ->
      SecureRandom.getInstance(
        "DRBG",
        DrbgParameters.instantiation(256, DrbgParameters.Capability.RESEED_ONLY, null)
      ).getParameters()
    );
    Provider mine = new Provider("Mine", "1", "for the test") {
      {
        put("MessageDigest.MD5", Xor.class.getName());
      }
    };
    System.out.println(Security.insertProviderAt(mine, 1));
    show(() -> MessageDigest.getInstance("MD5").digest(new byte[] { 1, 6 }));
    show(() -> MessageDigest.getInstance("SHA-1", mine));
    System.out.println(new HashSet<>(List.of(mine)).contains(mine) + " " + mine.entrySet().size());
    Security.removeProvider("Mine");
    show(() -> MessageDigest.getInstance("MD5").digest());
    System.out.println(
      Security.getProperty("keystore.type") + " " + new TreeSet<>(Security.getAlgorithms("MessageDigest"))
    );
  }

  @SuppressWarnings("removal")
  static void permissions() {
    Permissions held = new Permissions();
    held.add(new PropertyPermission("a.*", "read"));
    held.add(new PropertyPermission("a.b", "write"));
    held.add(new RuntimePermission("exitVM.*"));
    System.out.println(
      held.implies(new PropertyPermission("a.b", "read,write")) +
        " " +
        held.implies(new PropertyPermission("a.c", "write"))
    );
    ProtectionDomain domain = new ProtectionDomain(new CodeSource(null, (CodeSigner[]) null), held);
    System.out.println(
      domain.implies(new RuntimePermission("exitVM.1")) + " " + held.isReadOnly() + " " + domain.getCodeSource()
    );
    show(() -> {
      AccessController.checkPermission(new RuntimePermission("getClassLoader"));
      return "granted";
    });
    show(() ->
      AccessController.doPrivileged(
        (PrivilegedExceptionAction<?>) () -> {
          throw new java.io.IOException("inside");
        },
        null,
        new AllPermission()
      )
    );
    var subject = new javax.security.auth.Subject();
    subject.getPrincipals().add(new javax.security.auth.x500.X500Principal("CN=Duke, O=Example"));
    PrivilegedAction<Object> who = () -> javax.security.auth.Subject.getSubject(AccessController.getContext());
    System.out.println(javax.security.auth.Subject.doAs(subject, who) + " " + who.run());
  }

  public static void main(String[] args) throws Exception {
    digests(135);
    random();
    digests(20000);
    providers();
    digests(71);
    random();
    permissions();
  }
}
