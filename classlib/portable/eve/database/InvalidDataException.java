package eve.database;

/** What a validator throws to refuse an entry. */
public class InvalidDataException extends RuntimeException {

  public InvalidDataException() {}

  public InvalidDataException(String message) {
    super(message);
  }
}
