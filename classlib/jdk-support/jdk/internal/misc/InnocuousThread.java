package jdk.internal.misc;

/** A thread of the library's own, which inherits nothing from whichever thread needed it first. */
public final class InnocuousThread extends Thread {

  private static int count;

  private InnocuousThread(String name, Runnable task, long stackSize, int priority) {
    super(null, task, name, stackSize, false);
    setContextClassLoader(ClassLoader.getSystemClassLoader());
    if (priority >= 0) setPriority(priority);
  }

  public static Thread newThread(Runnable task) {
    return newThread("InnocuousThread-" + ++count, task);
  }

  public static Thread newThread(String name, Runnable task) {
    return newThread(name, task, -1);
  }

  public static Thread newThread(String name, Runnable task, int priority) {
    return new InnocuousThread(name, task, 0, priority);
  }

  public static Thread newSystemThread(Runnable task) {
    return newSystemThread("InnocuousThread-" + ++count, task);
  }

  public static Thread newSystemThread(String name, Runnable task) {
    return newSystemThread(name, task, -1);
  }

  public static Thread newSystemThread(String name, Runnable task, int priority) {
    return new InnocuousThread(name, task, 0, priority);
  }

  public static Thread newSystemThread(String name, Runnable task, long stackSize, int priority) {
    return new InnocuousThread(name, task, stackSize, priority);
  }
}
