package java.security;

/** A provider that is not available. */
public class NoSuchProviderException extends GeneralSecurityException {

  public NoSuchProviderException() {}

  public NoSuchProviderException(String message) {
    super(message);
  }
}
