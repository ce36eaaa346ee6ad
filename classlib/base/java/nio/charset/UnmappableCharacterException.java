package java.nio.charset;

/** Legal input that the other encoding cannot express. */
public class UnmappableCharacterException extends CharacterCodingException {

  private final int length;

  public UnmappableCharacterException(int length) {
    this.length = length;
  }

  public int getInputLength() {
    return length;
  }

  public String getMessage() {
    return "Input length = " + length;
  }
}
