package eve.sys;

/** A native method asks for the version written in Java to be used. */
public class UseNonNativeMethodException extends RuntimeException {

  public UseNonNativeMethodException() {}

  public UseNonNativeMethodException(String message) {
    super(message);
  }
}
