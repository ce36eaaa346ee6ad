package evemaker.launch;

import eve.sys.VmConstants;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The switches that came before the class name on Eve's command line. */
public final class Switches {

  private static final int SOFT_KEYS = VmConstants.VM_FLAG_HAS_SOFT_KEYS | VmConstants.VM_FLAG_NO_WINDOWS;
  private static final int PHONE =
    VmConstants.VM_FLAG_NO_PEN |
    VmConstants.VM_FLAG_LOW_MEMORY |
    VmConstants.VM_FLAG_USE_NATIVE_TEXT_INPUT |
    VmConstants.VM_FLAG_HAS_BACK_BUTTON;

  /** The VM_FLAG bits of {@link VmConstants}. */
  public static int vmFlags;
  /** The size of the screen to imitate, or 0. */
  public static int screenWidth;
  public static int screenHeight;
  /** From "/l de" or "/l de-AT"; null when not given. */
  public static String language;
  public static String country;
  /** The folder from "/d", or null. */
  public static String programDirectory;
  /** Every switch as it was given, without its slash, with its value or ""; "b" is the title. */
  public static final Map<String, String> given = new LinkedHashMap<>();

  private Switches() {}

  /** Records the leading switches, and returns the index of the first word after them. */
  static int read(String[] words) {
    int at = 0;
    while (at < words.length && (words[at].startsWith("/") || words[at].startsWith("-"))) {
      String name = words[at++].substring(1).toLowerCase();
      boolean takesValue = takesValue(name);
      if (takesValue && at == words.length) {
        throw new IllegalArgumentException("The switch /" + name + " needs a value.");
      }
      String value = takesValue ? words[at++] : "";
      given.put(name, value);
      apply(name, value);
    }
    return at;
  }

  static boolean takesValue(String name) {
    return Arrays.asList("w", "h", "l", "d", "b", "x", "xmx", "cp").contains(name);
  }

  private static void apply(String name, String value) {
    switch (name) {
      case "w":
        screenWidth = pixels(name, value);
        break;
      case "h":
        screenHeight = pixels(name, value);
        break;
      case "d":
        programDirectory = value;
        break;
      case "l":
        String[] parts = value.replace('_', '-').split("-");
        language = parts[0];
        country = parts.length > 1 ? parts[1] : null;
        break;
      case "r":
        vmFlags |= VmConstants.VM_FLAG_IS_MOBILE;
        break;
      case "n":
        vmFlags |= VmConstants.VM_FLAG_NO_WINDOWS;
        break;
      case "m":
        vmFlags |= VmConstants.VM_FLAG_LOW_MEMORY;
        break;
      case "o":
        vmFlags |= VmConstants.VM_FLAG_IS_MONOCHROME;
        break;
      case "p":
        imitate(240, 320, VmConstants.VM_FLAG_SIP_BUTTON_ON_SCREEN);
        break;
      case "p5":
      case "p6":
        imitate(240, 320, VmConstants.VM_FLAG_SIP_BUTTON_ON_SCREEN | SOFT_KEYS);
        break;
      case "s":
        imitate(176, 220, SOFT_KEYS | PHONE);
        break;
      case "s5":
      case "s6":
        imitate(240, 320, SOFT_KEYS | PHONE);
        break;
      default:
        break;
    }
  }

  private static int pixels(String name, String value) {
    try {
      return Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("The switch /" + name + " needs a number of pixels, not \"" + value + "\".");
    }
  }

  private static void imitate(int width, int height, int flags) {
    if (screenWidth == 0) screenWidth = width;
    if (screenHeight == 0) screenHeight = height;
    vmFlags |= flags | VmConstants.VM_FLAG_NO_KEYBOARD | VmConstants.VM_FLAG_NO_MOUSE_POINTER;
  }
}
