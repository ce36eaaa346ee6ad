package java.nio.charset;

/** A string that cannot be a charset's name. */
public class IllegalCharsetNameException extends IllegalArgumentException {

  public IllegalCharsetNameException(String name) {
    super(String.valueOf(name));
  }

  public String getCharsetName() {
    return getMessage();
  }
}
