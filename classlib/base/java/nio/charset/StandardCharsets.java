package java.nio.charset;

import evemaker.internal.charset.SingleByteCharset;
import evemaker.internal.charset.Utf8Charset;
import evemaker.internal.charset.WideCharset;

/** The charsets that every Java has. */
public final class StandardCharsets {

  public static final Charset UTF_8 = Utf8Charset.INSTANCE;
  public static final Charset ISO_8859_1 = SingleByteCharset.LATIN_1;
  public static final Charset US_ASCII = SingleByteCharset.ASCII;
  public static final Charset UTF_16 = WideCharset.UTF_16;
  public static final Charset UTF_16BE = WideCharset.UTF_16BE;
  public static final Charset UTF_16LE = WideCharset.UTF_16LE;

  private StandardCharsets() {}
}
