package java.lang.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.TypeDescriptor;

/** What javac names in a record's methods. The VM links those itself; a direct call is an UnsatisfiedLinkError. */
public final class ObjectMethods {

  private ObjectMethods() {}

  public static native Object bootstrap(
    MethodHandles.Lookup caller,
    String name,
    TypeDescriptor type,
    Class<?> record,
    String names,
    MethodHandle... getters
  );
}
