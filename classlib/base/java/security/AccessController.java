package java.security;

import java.util.Objects;

/**
 * Runs privileged actions. The VM is no sandbox and never looks at who called: all of a program counts as one domain
 * of unknown origin, which has what the policy grants to everyone.
 */
public final class AccessController {

  private static AccessControlContext ofProgram;
  /** Null until a context with a combiner is used, as by {@code Subject.doAs}. */
  private static ThreadLocal<AccessControlContext> assigned;

  private AccessController() {}

  public static AccessControlContext getContext() {
    AccessControlContext context = assigned == null ? null : assigned.get();
    if (context != null) return context;
    if (ofProgram == null) {
      ofProgram = new AccessControlContext(new ProtectionDomain[] {
        new ProtectionDomain(new CodeSource(null), null, null, null),
      });
    }
    return ofProgram;
  }

  public static void checkPermission(Permission permission) throws AccessControlException {
    getContext().checkPermission(permission);
  }

  /** Returns the context to go back to. */
  private static AccessControlContext enter(AccessControlContext context) {
    boolean matters = context != null && context.hasCombiner();
    if (assigned == null) {
      if (!matters) return null;
      assigned = new InheritableThreadLocal<>();
    }
    AccessControlContext before = assigned.get();
    assigned.set(matters ? context : null);
    return before;
  }

  public static <T> T doPrivileged(PrivilegedAction<T> action) {
    return doPrivileged(action, null);
  }

  public static <T> T doPrivileged(PrivilegedAction<T> action, AccessControlContext context) {
    AccessControlContext before = enter(context);
    try {
      return action.run();
    } finally {
      enter(before);
    }
  }

  public static <T> T doPrivileged(PrivilegedAction<T> action, AccessControlContext context, Permission... limits) {
    Objects.requireNonNull(limits, "null permissions parameter");
    return doPrivileged(action, context);
  }

  public static <T> T doPrivilegedWithCombiner(PrivilegedAction<T> action) {
    return action.run();
  }

  public static <T> T doPrivilegedWithCombiner(
    PrivilegedAction<T> action,
    AccessControlContext context,
    Permission... limits
  ) {
    return doPrivileged(action, getContext().hasCombiner() ? getContext() : context, limits);
  }

  public static <T> T doPrivileged(PrivilegedExceptionAction<T> action) throws PrivilegedActionException {
    return doPrivileged(action, null);
  }

  public static <T> T doPrivileged(PrivilegedExceptionAction<T> action, AccessControlContext context)
    throws PrivilegedActionException {
    AccessControlContext before = enter(context);
    try {
      return action.run();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new PrivilegedActionException(e);
    } finally {
      enter(before);
    }
  }

  public static <T> T doPrivileged(
    PrivilegedExceptionAction<T> action,
    AccessControlContext context,
    Permission... limits
  ) throws PrivilegedActionException {
    Objects.requireNonNull(limits, "null permissions parameter");
    return doPrivileged(action, context);
  }

  public static <T> T doPrivilegedWithCombiner(PrivilegedExceptionAction<T> action) throws PrivilegedActionException {
    return doPrivileged(action, getContext());
  }

  public static <T> T doPrivilegedWithCombiner(
    PrivilegedExceptionAction<T> action,
    AccessControlContext context,
    Permission... limits
  ) throws PrivilegedActionException {
    return doPrivileged(action, getContext().hasCombiner() ? getContext() : context, limits);
  }
}
