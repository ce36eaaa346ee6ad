package java.net;

import evemaker.internal.charset.Text;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Decodes text from an HTML form. */
public class URLDecoder {

  private URLDecoder() {}

  @Deprecated
  public static String decode(String text) {
    return decode(text, Charset.defaultCharset());
  }

  public static String decode(String text, String encoding) throws UnsupportedEncodingException {
    return decode(text, Text.charset(encoding));
  }

  public static String decode(String text, Charset charset) {
    for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
      if (at + 2 >= text.length()) {
        throw new IllegalArgumentException("URLDecoder: Incomplete trailing escape (%) pattern");
      }
      if (Escapes.isEscapeAt(text, at)) continue;
      int bad = Character.digit(text.charAt(at + 1), 16) < 0 ? 0 : 1;
      throw new IllegalArgumentException(
        "URLDecoder: Illegal hex characters in escape (%) pattern - Error at index " +
          bad +
          " in: \"" +
          text.substring(at + 1, at + 3) +
          "\""
      );
    }
    return Escapes.decode(text.replace('+', ' '), charset);
  }
}
