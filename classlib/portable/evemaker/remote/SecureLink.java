package evemaker.remote;

import eve.io.block.BlockInputStream;
import eve.io.block.BlockOutputStream;
import eve.util.ByteArray;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Block streams between a desktop and a device that have each proved that they know the pairing code, which is never sent. */
final class SecureLink {

  private static final byte[] GREETING = "evemaker link 1\n".getBytes(StandardCharsets.US_ASCII);
  private static final int NONCE_BYTES = 32;
  private static final int KEY_BYTES = 16;
  private static final int TAG_BITS = 128;
  private static final int HANDSHAKE_MILLIS = 15000;
  /** Each end sends a block every second. */
  private static final int SILENCE_MILLIS = 60000;

  final BlockInputStream in;
  final BlockOutputStream out;
  private final byte[] secret;
  private final byte[] deviceNonce;
  private final byte[] desktopNonce;

  /** The device greets with its nonce; the desktop answers with its own and its proof; the device gives its proof last. */
  SecureLink(Socket socket, String code, boolean isDevice) throws IOException {
    secret = ("code " + Pairing.plain(code)).getBytes(StandardCharsets.UTF_8);
    DataInputStream input = new DataInputStream(socket.getInputStream());
    OutputStream output = socket.getOutputStream();
    socket.setSoTimeout(HANDSHAKE_MILLIS);
    if (isDevice) {
      output.write(GREETING);
      output.write((deviceNonce = randomBytes(NONCE_BYTES)));
      input.readFully((desktopNonce = new byte[NONCE_BYTES]));
      expect(input, derive("desktop proof"), "It is not paired with this device.");
      output.write(derive("device proof"));
    } else {
      expect(input, GREETING, "What answers there is no device. Start one with \"evemaker remote device\".");
      input.readFully((deviceNonce = new byte[NONCE_BYTES]));
      output.write((desktopNonce = randomBytes(NONCE_BYTES)));
      output.write(derive("desktop proof"));
      expect(
        input,
        derive("device proof"),
        "The device refused the pairing code. Give \"evemaker remote pair\" the one that the device shows."
      );
    }
    socket.setSoTimeout(SILENCE_MILLIS);
    Direction arriving = new Direction(Cipher.DECRYPT_MODE, derive(isDevice ? "to device" : "to desktop"));
    Direction leaving = new Direction(Cipher.ENCRYPT_MODE, derive(isDevice ? "to desktop" : "to device"));
    in = new BlockInputStream(input) {
      public ByteArray readBlock(ByteArray destination) throws IOException {
        ByteArray block = super.readBlock(destination);
        if (block != null && intBuff[0] >= 0) throw new IOException("A block arrived without encryption.");
        return block;
      }

      protected void decrypt(byte[] bytes, int start, int count, ByteArray destination) throws IOException {
        destination.setData(arriving.next(bytes, start, count));
      }
    };
    out = new BlockOutputStream(output) {
      protected boolean encrypt(byte[] bytes, int start, int count, ByteArray destination) throws IOException {
        destination.setData(leaving.next(count == 0 ? new byte[0] : bytes, start, count));
        return true;
      }
    };
  }

  static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    new SecureRandom().nextBytes(bytes);
    return bytes;
  }

  private static void expect(DataInputStream input, byte[] wanted, String otherwise) throws IOException {
    byte[] found = new byte[wanted.length];
    try {
      input.readFully(found);
    } catch (IOException e) {
      throw new IOException(otherwise, e);
    }
    if (!MessageDigest.isEqual(found, wanted)) throw new IOException(otherwise);
  }

  private byte[] derive(String purpose) throws IOException {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret, "HmacSHA256"));
      mac.update(deviceNonce);
      mac.update(desktopNonce);
      return mac.doFinal(purpose.getBytes(StandardCharsets.US_ASCII));
    } catch (GeneralSecurityException e) {
      throw new IOException("This Java has no HMAC-SHA256.", e);
    }
  }

  /** A block's number is its nonce, so that none can be dropped, repeated or moved. */
  private static final class Direction {

    private final int mode;
    private final SecretKeySpec key;
    private long blocks;

    Direction(int mode, byte[] key) {
      this.mode = mode;
      this.key = new SecretKeySpec(key, 0, KEY_BYTES, "AES");
    }

    byte[] next(byte[] bytes, int start, int count) throws IOException {
      if (mode == Cipher.DECRYPT_MODE && count < TAG_BITS / Byte.SIZE) throw new IOException(
        "A block of the link is cut short."
      );
      try {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
          mode,
          key,
          new GCMParameterSpec(TAG_BITS, java.nio.ByteBuffer.allocate(12).putLong(blocks++).array())
        );
        return cipher.doFinal(bytes, start, count);
      } catch (GeneralSecurityException e) {
        throw new IOException("A block of the link is damaged (" + e + ").", e);
      }
    }
  }
}
