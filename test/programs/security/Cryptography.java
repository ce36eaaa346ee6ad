import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.*;
import java.security.spec.*;
import java.util.*;
import java.util.concurrent.Callable;
import javax.crypto.*;
import javax.crypto.spec.*;

/** Ciphers, codes, signatures and agreements. Keys come from a seed, so that results repeat where the algorithm allows. */
public class Cryptography {

  static void show(String label, Callable<Object> source) {
    try {
      Object value = source.call();
      if (value instanceof byte[] bytes) value =
        bytes.length + " " + HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(bytes));
      System.out.println(label + ": " + value);
    } catch (Exception e) {
      System.out.println(label + ": " + e.getClass().getName());
    }
  }

  static byte[] bytes(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  static SecureRandom seeded(int seed) throws Exception {
    SecureRandom random = SecureRandom.getInstance("SHA1PRNG");
    random.setSeed(seed);
    return random;
  }

  /** In uneven pieces, some long enough for the host and some not. */
  static byte[] inPieces(Cipher cipher, byte[] input) throws Exception {
    ByteBuffer output = ByteBuffer.allocate(cipher.getOutputSize(input.length));
    int at = 0;
    for (int size : new int[] { 5, 700, 16, 3 }) {
      cipher.update(ByteBuffer.wrap(input, at, size), output);
      at += size;
    }
    cipher.doFinal(ByteBuffer.wrap(input, at, input.length - at), output);
    return Arrays.copyOf(output.array(), output.position());
  }

  static void cipher(String transformation, int keySize, AlgorithmParameterSpec parameters) {
    Key key = new SecretKeySpec(bytes(keySize), transformation.split("[/-]")[0]);
    boolean authenticates = transformation.matches(".*(GCM|Poly).*");
    Callable<Cipher> decryptor = () -> {
      Cipher cipher = Cipher.getInstance(transformation);
      cipher.init(Cipher.DECRYPT_MODE, key, parameters);
      if (authenticates) cipher.updateAAD(bytes(9));
      return cipher;
    };
    show(transformation, () -> {
      Cipher cipher = Cipher.getInstance(transformation, "SunJCE");
      cipher.init(Cipher.ENCRYPT_MODE, key, parameters);
      if (authenticates) cipher.updateAAD(bytes(9));
      byte[] sealed = inPieces(cipher, bytes(2001));
      byte[] inPlace = sealed.clone();
      int length = decryptor.call().doFinal(inPlace, 0, inPlace.length, inPlace, 0);
      System.out.println(
        Arrays.equals(bytes(2001), inPieces(decryptor.call(), sealed)) +
          " " +
          Arrays.equals(bytes(2001), Arrays.copyOf(inPlace, length))
      );
      if (authenticates) show("used again", () -> cipher.doFinal(bytes(1)));
      inPlace = sealed.clone();
      inPlace[inPlace.length - 1] ^= 1;
      byte[] damaged = inPlace;
      show("damaged", () -> decryptor.call().doFinal(damaged));
      return sealed;
    });
  }

  static KeyPair pair(String algorithm, int size, SecureRandom random) throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
    generator.initialize(size, random);
    return generator.generateKeyPair();
  }

  static void signature(String algorithm, KeyPair pair) {
    show(algorithm, () -> {
      Signature signature = Signature.getInstance(algorithm);
      if (algorithm.contains("PSS")) signature.setParameter(
        new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, 1)
      );
      signature.initSign(pair.getPrivate());
      signature.update(bytes(20));
      byte[] signed = signature.sign();
      KeyFactory factory = KeyFactory.getInstance(pair.getPublic().getAlgorithm());
      signature.initVerify(factory.generatePublic(new X509EncodedKeySpec(pair.getPublic().getEncoded())));
      signature.update(bytes(20));
      boolean isAccepted = signature.verify(signed);
      signature.update(bytes(19));
      return signature.getProvider().getName() + " " + isAccepted + " " + signature.verify(signed);
    });
  }

  static byte[] agree(String algorithm, KeyPair own, KeyPair other) throws Exception {
    KeyAgreement agreement = KeyAgreement.getInstance(algorithm);
    agreement.init(own.getPrivate());
    agreement.doPhase(other.getPublic(), true);
    return agreement.generateSecret();
  }

  public static void main(String[] args) throws Exception {
    var iv = new IvParameterSpec(bytes(16));
    cipher("AES", 16, null);
    for (String mode : new String[] {
      "CBC/PKCS5Padding",
      "CTR/NoPadding",
      "CFB8/NoPadding",
      "OFB/NoPadding",
      "CTS/NoPadding",
    })
      cipher("AES/" + mode, 32, iv);
    cipher("AES/GCM/NoPadding", 24, new GCMParameterSpec(96, bytes(12)));
    cipher("AES/GCM/NoPadding", 16, new GCMParameterSpec(128, bytes(200)));
    cipher("AES/GCM/NoPadding", 15, new GCMParameterSpec(128, bytes(12)));
    cipher("ChaCha20-Poly1305", 32, new IvParameterSpec(bytes(12)));
    cipher("ChaCha20", 32, new ChaCha20ParameterSpec(bytes(12), 7));
    cipher("DES/CBC/PKCS5Padding", 8, new IvParameterSpec(bytes(8)));
    cipher("DESede/ECB/PKCS5Padding", 24, null);
    cipher("Blowfish/CBC/PKCS5Padding", 16, new IvParameterSpec(bytes(8)));
    for (String name : new String[] { "HmacMD5", "HmacSHA1", "HmacSHA512", "HmacSHA3-256" }) {
      show(name, () -> {
        Mac mac = Mac.getInstance(name);
        mac.init(new SecretKeySpec(bytes(200), name));
        return mac.doFinal(bytes(300));
      });
    }
    for (String digest : new String[] { "SHA1", "SHA256", "SHA512" }) {
      show("PBKDF2", () ->
        SecretKeyFactory.getInstance("PBKDF2WithHmac" + digest)
          .generateSecret(new PBEKeySpec("pässword".toCharArray(), bytes(8), 100, 600))
          .getEncoded()
      );
    }
    for (String name : new String[] { "PBEWithMD5AndDES", "PBEWithSHA1AndDESede", "PBEWithHmacSHA256AndAES_256" }) {
      show(name, () -> {
        Cipher cipher = Cipher.getInstance(name);
        Key key = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec("password".toCharArray()));
        cipher.init(Cipher.ENCRYPT_MODE, key, new PBEParameterSpec(bytes(8), 20, name.contains("AES") ? iv : null));
        return cipher.doFinal(bytes(50));
      });
    }
    show("seeded key", () -> {
      KeyGenerator generator = KeyGenerator.getInstance("AES");
      generator.init(128, seeded(1));
      return generator.generateKey().getEncoded();
    });
    show("power", () ->
      new BigInteger(1, bytes(300))
        .modPow(new BigInteger(1, bytes(100)), new BigInteger(1, bytes(256)).setBit(0))
        .toByteArray()
    );

    SecureRandom fresh = new SecureRandom();
    KeyPair rsa = pair("RSA", 2048, fresh);
    for (String padding : new String[] { "PKCS1Padding", "OAEPWithSHA-256AndMGF1Padding" }) {
      show(padding, () -> {
        Cipher cipher = Cipher.getInstance("RSA/ECB/" + padding);
        cipher.init(Cipher.ENCRYPT_MODE, rsa.getPublic());
        byte[] sealed = cipher.doFinal(bytes(40));
        cipher.init(Cipher.DECRYPT_MODE, rsa.getPrivate());
        return cipher.doFinal(sealed);
      });
    }
    signature("SHA256withRSA", rsa);
    signature("RSASSA-PSS", rsa);
    signature("SHA256withDSA", pair("DSA", 2048, fresh));
    signature("SHA384withECDSA", pair("EC", 384, fresh));
    signature("SHA512withECDSAinP1363Format", pair("EC", 521, fresh));
    signature("NONEwithECDSA", pair("EC", 256, fresh));
    signature("SHA256withECDSA", rsa);
    signature("Ed25519", pair("Ed25519", 255, fresh));
    signature("EdDSA", pair("EdDSA", 448, fresh));
    show("Ed25519 repeats", () -> {
      Signature signature = Signature.getInstance("Ed25519");
      signature.initSign(
        KeyFactory.getInstance("Ed25519").generatePrivate(new EdECPrivateKeySpec(NamedParameterSpec.ED25519, bytes(32)))
      );
      signature.update(bytes(10));
      return signature.sign();
    });
    show(
      "encoded sizes",
      () ->
        pair("EC", 256, fresh).getPrivate().getEncoded().length +
        " " +
        pair("XDH", 255, fresh).getPublic().getEncoded().length
    );
    show("X25519", () -> agree("X25519", pair("XDH", 255, seeded(1)), pair("XDH", 255, seeded(2))));
    show("other curve", () -> agree("ECDH", pair("EC", 256, fresh), pair("EC", 384, fresh)));
    for (String[] kind : new String[][] { { "ECDH", "EC", "256" }, { "XDH", "XDH", "448" }, { "DH", "DH", "2048" } }) {
      KeyPair first = pair(kind[1], Integer.parseInt(kind[2]), fresh);
      KeyPair second = pair(kind[1], Integer.parseInt(kind[2]), fresh);
      show(kind[0], () -> Arrays.equals(agree(kind[0], first, second), agree(kind[0], second, first)));
    }
    show("unknown", () -> Cipher.getInstance("AES/XYZ/NoPadding"));
    show("strength", () -> Cipher.getMaxAllowedKeyLength("AES"));
  }
}
