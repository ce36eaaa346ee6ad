package java.nio.charset;

/** The name of a charset that is not available. */
public class UnsupportedCharsetException extends IllegalArgumentException {

  public UnsupportedCharsetException(String name) {
    super(String.valueOf(name));
  }

  public String getCharsetName() {
    return getMessage();
  }
}
