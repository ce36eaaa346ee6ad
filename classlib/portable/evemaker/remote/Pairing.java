package evemaker.remote;

import evemaker.support.Settings;
import java.io.IOException;
import java.net.Socket;

/** The secret code that a device made, and that each desktop paired with it keeps. */
public final class Pairing {

  private static final String OWN_CODE = "evemaker-DeviceCode";
  private static final String PAIRED_DEVICE = "evemaker-PairedDevice";
  private static final String LETTERS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
  private static final int CODE_LETTERS = 20;

  public final String address;
  final String code;

  Pairing(String address, String code) {
    this.address = address;
    this.code = code;
  }

  /** A hundred random bits, in letters that are not mistaken for each other. */
  static String newCode() {
    StringBuilder code = new StringBuilder();
    for (byte bits : SecureLink.randomBytes(CODE_LETTERS)) {
      code.append(code.length() % 6 == 5 ? "-" : "").append(LETTERS.charAt(bits & 31));
    }
    return code.toString();
  }

  /** A code as its owner's, however it was typed. */
  static String plain(String code) {
    return code.toUpperCase(java.util.Locale.ROOT).replaceAll("[-\\s]", "");
  }

  /** A new code unpairs every desktop. */
  public static String ownCode(boolean wantsNew) throws IOException {
    if (wantsNew || Settings.read(OWN_CODE) == null) Settings.write(OWN_CODE, newCode());
    String code = Settings.read(OWN_CODE);
    if (plain(code).length() == CODE_LETTERS) return code;
    throw new IOException(
      Settings.fileOf(OWN_CODE) + " is damaged. Make a new code with \"evemaker remote device --new-code\"."
    );
  }

  /** Null if this desktop has no device. */
  public static Pairing saved() throws IOException {
    String text = Settings.read(PAIRED_DEVICE);
    if (text == null) return null;
    String[] words = text.split("\\s+");
    if (words.length == 2) return new Pairing(words[0], words[1]);
    throw new IOException(Settings.fileOf(PAIRED_DEVICE) + " is damaged. Pair again with \"evemaker remote pair\".");
  }

  /** Saves nothing unless the device accepts the code. */
  public static void pair(String address, String code) throws IOException {
    try (Socket socket = Sockets.connect(address)) {
      new SecureLink(socket, code, false);
    }
    Settings.write(PAIRED_DEVICE, address + " " + plain(code));
  }

  public static boolean forget() throws IOException {
    return Settings.delete(PAIRED_DEVICE);
  }
}
