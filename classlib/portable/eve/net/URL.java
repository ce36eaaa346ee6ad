package eve.net;

import eve.util.TextEncoder;

/** Eve's escaping of text for URLs, which leaves characters beyond ASCII as they are. */
public final class URL {

  public static String encodeURL(String text, boolean spaceToPlus) {
    StringBuilder out = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (c == ' ' && spaceToPlus) out.append('+');
      else if (c <= ' ' || "%&=+{|}".indexOf(c) >= 0) {
        out
          .append('%')
          .append(TextEncoder.hex.charAt(c >> 4))
          .append(TextEncoder.hex.charAt(c & 0xf));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  public static String decodeURL(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '%' && i + 2 < text.length()) {
        out.append(
          (char) (((Character.digit(text.charAt(++i), 16) << 4) | Character.digit(text.charAt(++i), 16)) & 0xff)
        );
      } else {
        out.append(c == '+' ? ' ' : c);
      }
    }
    return out.toString();
  }
}
