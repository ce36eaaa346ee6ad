package java.io;

/** An I/O failure that a program should not try to recover from. */
public class IOError extends Error {

  public IOError(Throwable cause) {
    super(cause);
  }
}
