package java.net;

import evemaker.internal.charset.Text;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Encodes text for an HTML form. */
public class URLEncoder {

  private URLEncoder() {}

  @Deprecated
  public static String encode(String text) {
    return encode(text, Charset.defaultCharset());
  }

  public static String encode(String text, String encoding) throws UnsupportedEncodingException {
    return encode(text, Text.charset(encoding));
  }

  private static boolean isPlain(char c) {
    return Escapes.isAlphanumeric(c) || " -_.*".indexOf(c) >= 0;
  }

  public static String encode(String text, Charset charset) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int start = at;
      while (at < text.length() && !isPlain(text.charAt(at))) at++;
      if (at > start) Escapes.append(out, text.substring(start, at), charset);
      else out.append(text.charAt(at++));
    }
    return out.toString().replace(' ', '+');
  }
}
