package jdk.internal.reflect;

import evemaker.internal.reflect.CallStack;
import java.util.Set;

/** What the JDK's classes ask about their callers. */
public final class Reflection {

  private Reflection() {}

  /** The class that called the method which calls this, leaving aside reflection. */
  public static Class<?> getCallerClass() {
    Class<?>[] classes = CallStack.classes();
    for (int i = 2; i < classes.length; i++) if (!CallStack.isReflection(classes[i])) return classes[i];
    return null;
  }

  // HotSpot hides these members to guard its own integrity. This VM is no sandbox, and hides none.
  public static void registerMethodsToFilter(Class<?> owner, Set<String> names) {}

  public static void registerFieldsToFilter(Class<?> owner, Set<String> names) {}
}
