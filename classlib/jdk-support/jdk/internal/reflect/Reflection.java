package jdk.internal.reflect;

import evemaker.internal.reflect.CallStack;

/** What the JDK's classes ask about their callers. */
public final class Reflection {

  private Reflection() {}

  /** The class that called the method which calls this, leaving aside reflection. */
  public static Class<?> getCallerClass() {
    Class<?>[] classes = CallStack.classes();
    for (int i = 2; i < classes.length; i++) if (!CallStack.isReflection(classes[i])) return classes[i];
    return null;
  }
}
