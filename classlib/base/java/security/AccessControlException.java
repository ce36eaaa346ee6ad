package java.security;

/** A refused access. */
public class AccessControlException extends SecurityException {

  public AccessControlException(String message) {
    super(message);
  }
}
