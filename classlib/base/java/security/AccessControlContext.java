package java.security;

/** The permissions of a caller, which are always all of them. */
public final class AccessControlContext {

  AccessControlContext() {}
}
