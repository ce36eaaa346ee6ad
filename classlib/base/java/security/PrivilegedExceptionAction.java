package java.security;

/** A computation that may throw, for the access controller to run. */
@FunctionalInterface
public interface PrivilegedExceptionAction<T> {
  T run() throws Exception;
}
