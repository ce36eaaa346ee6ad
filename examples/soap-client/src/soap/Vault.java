package soap;

import java.io.*;
import java.nio.ByteBuffer;
import java.nio.file.*;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.*;
import javax.crypto.*;
import javax.crypto.spec.*;

/** The definitions in one file: a salt, a nonce, and then the rest under AES-GCM with a key from the passphrase. */
final class Vault {

  private static final int SALT = 16;
  private static final int NONCE = 12;
  private static final int TAG = 16;
  private static final int ITERATIONS = 600_000;

  private final Path file;

  Vault(Path file) {
    this.file = file;
  }

  private static Cipher cipher(int mode, String passphrase, byte[] head) throws GeneralSecurityException {
    PBEKeySpec source = new PBEKeySpec(passphrase.toCharArray(), Arrays.copyOf(head, SALT), ITERATIONS, 256);
    byte[] key = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256").generateSecret(source).getEncoded();
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(8 * TAG, head, SALT, NONCE));
    return cipher;
  }

  /** By name. */
  SortedMap<String, Map<Setting, String>> read(String passphrase) throws IOException, GeneralSecurityException {
    SortedMap<String, Map<Setting, String>> definitions = new TreeMap<>();
    if (!Files.exists(file)) return definitions;
    byte[] sealed = Files.readAllBytes(file);
    if (sealed.length < SALT + NONCE + TAG) throw new IOException(file + " is cut short");
    try {
      byte[] plain = cipher(Cipher.DECRYPT_MODE, passphrase, sealed).doFinal(
        sealed,
        SALT + NONCE,
        sealed.length - SALT - NONCE
      );
      for (DataInputStream in = new DataInputStream(new ByteArrayInputStream(plain)); in.available() > 0; ) {
        Map<Setting, String> definition = new EnumMap<>(Setting.class);
        for (int count = in.readInt(); count > 0; count--) definition.put(Setting.valueOf(in.readUTF()), in.readUTF());
        definitions.put(definition.get(Setting.NAME), definition);
      }
      return definitions;
    } catch (AEADBadTagException e) {
      throw new IOException("The passphrase is wrong, or " + file + " is damaged");
    }
  }

  /** Reads the file first, so that a wrong passphrase cannot replace it. */
  SortedMap<String, Map<Setting, String>> add(Map<Setting, String> definition, String passphrase)
    throws IOException, GeneralSecurityException {
    if (passphrase.isEmpty()) throw new IOException("Choose a passphrase first");
    SortedMap<String, Map<Setting, String>> definitions = read(passphrase);
    definitions.put(definition.get(Setting.NAME), definition);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(plain);
    for (Map<Setting, String> each : definitions.values()) {
      out.writeInt(each.size());
      for (Map.Entry<Setting, String> entry : each.entrySet()) {
        out.writeUTF(entry.getKey().name());
        out.writeUTF(entry.getValue());
      }
    }
    byte[] head = new byte[SALT + NONCE];
    new SecureRandom().nextBytes(head);
    byte[] sealed = cipher(Cipher.ENCRYPT_MODE, passphrase, head).doFinal(plain.toByteArray());
    Path fresh = file.resolveSibling(file.getFileName() + ".new");
    Files.write(
      fresh,
      ByteBuffer.allocate(head.length + sealed.length)
        .put(head)
        .put(sealed)
        .array()
    );
    Files.move(fresh, file, StandardCopyOption.REPLACE_EXISTING);
    return definitions;
  }
}
