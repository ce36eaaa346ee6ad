package java.security;

/** Runs privileged actions; the VM is not a sandbox, so they simply run. */
public final class AccessController {

  private AccessController() {}

  public static AccessControlContext getContext() {
    return new AccessControlContext();
  }

  public static <T> T doPrivileged(PrivilegedAction<T> action) {
    return action.run();
  }

  public static <T> T doPrivileged(PrivilegedAction<T> action, AccessControlContext context) {
    return action.run();
  }

  public static <T> T doPrivileged(PrivilegedExceptionAction<T> action) throws PrivilegedActionException {
    try {
      return action.run();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new PrivilegedActionException(e);
    }
  }

  public static <T> T doPrivileged(PrivilegedExceptionAction<T> action, AccessControlContext context)
    throws PrivilegedActionException {
    return doPrivileged(action);
  }
}
