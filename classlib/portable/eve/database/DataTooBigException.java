package eve.database;

/** More records than a list can hold. */
public class DataTooBigException extends RuntimeException {

  public DataTooBigException() {}
}
