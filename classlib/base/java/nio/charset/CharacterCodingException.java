package java.nio.charset;

import java.io.IOException;

/** A failure to encode or decode text. */
public class CharacterCodingException extends IOException {

  public CharacterCodingException() {}
}
