package java.lang;

import evemaker.internal.CallStack;

/** Here so that code which asks for the security manager links. None can be installed, so it has no checks. */
public class SecurityManager {
  public SecurityManager() {}

  public ThreadGroup getThreadGroup() {
    return Thread.currentThread().getThreadGroup();
  }

  protected Class<?>[] getClassContext() {
    Class<?>[] classes = CallStack.classes();
    return java.util.Arrays.copyOfRange(classes, 1, classes.length);
  }
}
