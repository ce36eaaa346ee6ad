package java.security;

/** A computation for the access controller to run. */
@FunctionalInterface
public interface PrivilegedAction<T> {
  T run();
}
