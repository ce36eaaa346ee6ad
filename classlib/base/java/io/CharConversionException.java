package java.io;

/** Text that cannot be converted. */
public class CharConversionException extends IOException {

  public CharConversionException() {}

  public CharConversionException(String message) {
    super(message);
  }
}
