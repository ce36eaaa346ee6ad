package java.lang;

import java.util.Objects;
import java.util.concurrent.ThreadFactory;

/** What the two kinds of {@link Thread.Builder} share. B is the kind. */
abstract class ThreadBuilder<B extends Thread.Builder> implements Thread.Builder, Cloneable {

  private String name;
  /** Negative if the name is not numbered. */
  private long number = -1;
  private Thread.UncaughtExceptionHandler handler;
  boolean inherits = true;

  /** The name is null if none was chosen. */
  abstract Thread make(Runnable task, String name);

  public B name(String name) {
    this.name = Objects.requireNonNull(name);
    number = -1;
    return (B) this;
  }

  public B name(String prefix, long start) {
    if (start < 0) throw new IllegalArgumentException("'start' is negative");
    name(prefix);
    number = start;
    return (B) this;
  }

  public B inheritInheritableThreadLocals(boolean inherits) {
    this.inherits = inherits;
    return (B) this;
  }

  public B uncaughtExceptionHandler(Thread.UncaughtExceptionHandler handler) {
    this.handler = Objects.requireNonNull(handler);
    return (B) this;
  }

  public Thread unstarted(Runnable task) {
    Thread thread = make(Objects.requireNonNull(task), number < 0 ? name : name + number++);
    thread.setUncaughtExceptionHandler(handler);
    return thread;
  }

  public Thread start(Runnable task) {
    Thread thread = unstarted(task);
    thread.start();
    return thread;
  }

  public ThreadFactory factory() {
    try {
      return ((ThreadBuilder<?>) clone())::unstarted;
    } catch (CloneNotSupportedException impossible) {
      throw new InternalError(impossible);
    }
  }

  static final class Virtual extends ThreadBuilder<Thread.Builder.OfVirtual> implements Thread.Builder.OfVirtual {

    private static final ThreadGroup GROUP = new ThreadGroup(ThreadGroup.MAIN.getParent(), "VirtualThreads");

    Thread make(Runnable task, String name) {
      Thread thread = new Thread(GROUP, task, name == null ? "" : name, 0, inherits);
      thread.makeVirtual();
      return thread;
    }
  }

  static final class Platform extends ThreadBuilder<Thread.Builder.OfPlatform> implements Thread.Builder.OfPlatform {

    private ThreadGroup group;
    private Boolean daemon;
    private int priority;
    private long stackSize;

    Thread make(Runnable task, String name) {
      Thread thread = new Thread(group, task, name == null ? Thread.nextName() : name, stackSize, inherits);
      if (daemon != null) thread.setDaemon(daemon);
      if (priority != 0) thread.setPriority(priority);
      return thread;
    }

    public OfPlatform group(ThreadGroup group) {
      this.group = Objects.requireNonNull(group);
      return this;
    }

    public OfPlatform daemon(boolean on) {
      daemon = on;
      return this;
    }

    public OfPlatform priority(int priority) {
      if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) throw new IllegalArgumentException();
      this.priority = priority;
      return this;
    }

    public OfPlatform stackSize(long bytes) {
      if (bytes < 0) throw new IllegalArgumentException();
      stackSize = bytes;
      return this;
    }
  }
}
