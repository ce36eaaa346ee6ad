package java.util.zip;

/** Damaged compressed data. */
public class DataFormatException extends Exception {

  public DataFormatException() {}

  public DataFormatException(String message) {
    super(message);
  }
}
