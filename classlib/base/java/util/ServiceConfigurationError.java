package java.util;

/** Reports a service provider that cannot be loaded. */
public class ServiceConfigurationError extends Error {

  public ServiceConfigurationError() {}

  public ServiceConfigurationError(String message) {
    super(message);
  }

  public ServiceConfigurationError(String message, Throwable cause) {
    super(message, cause);
  }

  public ServiceConfigurationError(Throwable cause) {
    super(cause);
  }
}
