package java.io;

/** Input that ended too early. */
public class EOFException extends IOException {

  public EOFException() {}

  public EOFException(String message) {
    super(message);
  }
}
