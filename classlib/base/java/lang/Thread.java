package java.lang;

import evemaker.internal.reflect.CallStack;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadFactory;

/** A green thread. */
public class Thread implements Runnable {

  public static final int MIN_PRIORITY = 1;
  public static final int NORM_PRIORITY = 5;
  public static final int MAX_PRIORITY = 10;

  // The ordinal of State.TERMINATED; naming the constant would load the enum for every join.
  private static final int TERMINATED = 5;

  private static int unnamedCount;
  private static int lastId;
  private static UncaughtExceptionHandler defaultHandler;

  /** The values of this thread's ThreadLocals, in a form that ThreadLocal chooses. */
  Object threadLocals;
  /** Libraries with striped counters, such as Caffeine, keep a thread's hash here through Unsafe, as Java's own do. */
  int threadLocalRandomProbe = (lastId + 1) * 0x9e3779b9;

  private final Runnable target;
  private final int id = ++lastId;
  private final int stackSize;
  private Object handle;
  private String name;
  private int priority = NORM_PRIORITY;
  private boolean daemon;
  private boolean isVirtual;
  private boolean interruptedBeforeStart;
  /** Closes the channel, or wakes the selector, that the thread is waiting for. */
  Runnable onInterrupt;
  // The main group and the system class loader, which are the defaults, are made when asked for.
  private ThreadGroup group;
  private boolean hasContextClassLoader;
  private ClassLoader contextClassLoader;
  private UncaughtExceptionHandler handler;

  /** Where a thread stands in its life. */
  public enum State {
    NEW,
    RUNNABLE,
    BLOCKED,
    WAITING,
    TIMED_WAITING,
    TERMINATED,
  }

  /** Takes the exception that ends a thread. */
  @FunctionalInterface
  public interface UncaughtExceptionHandler {
    void uncaughtException(Thread thread, Throwable exception);
  }

  /** Makes threads that share their settings. */
  public interface Builder {
    Builder name(String name);
    Builder name(String prefix, long start);
    Builder inheritInheritableThreadLocals(boolean inherits);
    Builder uncaughtExceptionHandler(UncaughtExceptionHandler handler);
    Thread unstarted(Runnable task);
    Thread start(Runnable task);
    ThreadFactory factory();

    interface OfPlatform extends Builder {
      OfPlatform name(String name);
      OfPlatform name(String prefix, long start);
      OfPlatform inheritInheritableThreadLocals(boolean inherits);
      OfPlatform uncaughtExceptionHandler(UncaughtExceptionHandler handler);
      OfPlatform group(ThreadGroup group);
      OfPlatform daemon(boolean on);
      OfPlatform priority(int priority);
      OfPlatform stackSize(long bytes);

      default OfPlatform daemon() {
        return daemon(true);
      }
    }

    interface OfVirtual extends Builder {
      OfVirtual name(String name);
      OfVirtual name(String prefix, long start);
      OfVirtual inheritInheritableThreadLocals(boolean inherits);
      OfVirtual uncaughtExceptionHandler(UncaughtExceptionHandler handler);
    }
  }

  public Thread() {
    this(null, (Runnable) null);
  }

  public Thread(Runnable target) {
    this(null, target);
  }

  public Thread(String name) {
    this(null, null, name, 0);
  }

  public Thread(Runnable target, String name) {
    this(null, target, name, 0);
  }

  public Thread(ThreadGroup group, Runnable target) {
    this(group, target, nextName(), 0);
  }

  public Thread(ThreadGroup group, String name) {
    this(group, null, name, 0);
  }

  public Thread(ThreadGroup group, Runnable target, String name) {
    this(group, target, name, 0);
  }

  public Thread(ThreadGroup group, Runnable target, String name, long stackSize) {
    this(currentThread(), group, target, name, stackSize);
  }

  public Thread(ThreadGroup group, Runnable target, String name, long stackSize, boolean inheritThreadLocals) {
    this(group, target, name, stackSize);
    if (!inheritThreadLocals) threadLocals = null;
  }

  private Thread(Thread parent, ThreadGroup group, Runnable target, String name, long stackSize) {
    this.target = target;
    this.stackSize = (int) Math.min(stackSize, Integer.MAX_VALUE);
    this.group = group == null ? parent.group : group;
    setName(name);
    daemon = parent.daemon;
    priority = parent.priority;
    contextClassLoader = parent.contextClassLoader;
    hasContextClassLoader = parent.hasContextClassLoader;
    if (parent.threadLocals != null) threadLocals = ThreadLocal.inheritedFrom(parent.threadLocals);
  }

  /** For a thread that the VM started itself. */
  private Thread(int stackSize) {
    this.stackSize = stackSize;
    target = null;
    name = "main";
    handle = becomeCurrent();
  }

  public static Thread currentThread() {
    Thread thread = current();
    return thread == null ? new Thread(0) : thread;
  }

  public static Builder.OfPlatform ofPlatform() {
    return new ThreadBuilder.Platform();
  }

  public static Builder.OfVirtual ofVirtual() {
    return new ThreadBuilder.Virtual();
  }

  public static Thread startVirtualThread(Runnable task) {
    return ofVirtual().start(task);
  }

  public final boolean isVirtual() {
    return isVirtual;
  }

  /** Every thread here is as light as a virtual one, so this changes only what the thread says of itself. */
  void makeVirtual() {
    daemon = true;
    priority = NORM_PRIORITY;
    isVirtual = true;
  }

  public static void sleep(Duration time) throws InterruptedException {
    if (!time.isNegative()) sleep(time.toMillis(), time.getNano() % 1_000_000);
  }

  public final boolean join(Duration time) throws InterruptedException {
    if (handle == null) throw new IllegalThreadStateException("Thread not started");
    if (!time.isNegative() && !time.isZero()) join(time.toMillis(), time.getNano() % 1_000_000);
    return !isAlive();
  }

  public static native void yield();

  public static void onSpinWait() {
    Thread.yield();
  }

  public static native void sleep(long millis) throws InterruptedException;

  public static void sleep(long millis, int nanos) throws InterruptedException {
    sleep(roundUp(millis, nanos));
  }

  public static native boolean holdsLock(Object object);

  public void start() {
    if (handle != null) throw new IllegalThreadStateException();
    handle = spawn(daemon, stackSize);
    if (interruptedBeforeStart) setFlag(handle, true);
  }

  public void run() {
    if (target != null) target.run();
  }

  public void interrupt() {
    if (handle == null) interruptedBeforeStart = true;
    else setFlag(handle, true);
    Runnable action = onInterrupt;
    if (action != null) action.run();
  }

  public boolean isInterrupted() {
    return handle == null ? interruptedBeforeStart : isFlagged(handle);
  }

  public static boolean interrupted() {
    Object handle = currentThread().handle;
    boolean interrupted = isFlagged(handle);
    setFlag(handle, false);
    return interrupted;
  }

  public final boolean isAlive() {
    return handle != null && stateOf(handle) != TERMINATED;
  }

  public State getState() {
    return handle == null ? State.NEW : State.values()[stateOf(handle)];
  }

  public final void join() throws InterruptedException {
    join(0);
  }

  public final void join(long millis, int nanos) throws InterruptedException {
    join(roundUp(millis, nanos));
  }

  public final synchronized void join(long millis) throws InterruptedException {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    long start = System.nanoTime();
    while (isAlive()) {
      long left = millis == 0 ? 0 : millis - (System.nanoTime() - start) / 1_000_000;
      if (millis != 0 && left <= 0) return;
      wait(left);
    }
  }

  public final void stop() {
    throw new UnsupportedOperationException("Thread.stop");
  }

  public final void stop(Throwable exception) {
    stop();
  }

  public final void suspend() {
    throw new UnsupportedOperationException("Thread.suspend");
  }

  public final void resume() {
    throw new UnsupportedOperationException("Thread.resume");
  }

  public final String getName() {
    return name;
  }

  public final void setName(String name) {
    if (name == null) throw new NullPointerException("name cannot be null");
    this.name = name;
  }

  public long getId() {
    return id;
  }

  public final long threadId() {
    return id;
  }

  public final int getPriority() {
    return priority;
  }

  /** Priorities are hints, and the scheduler takes none. */
  public final void setPriority(int priority) {
    if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) throw new IllegalArgumentException();
    if (isVirtual) return;
    this.priority = group == null ? priority : Math.min(priority, group.getMaxPriority());
  }

  public final boolean isDaemon() {
    return daemon;
  }

  public final void setDaemon(boolean daemon) {
    if (isVirtual && !daemon) throw new IllegalArgumentException("'false' not legal for virtual threads");
    if (isAlive()) throw new IllegalThreadStateException();
    this.daemon = daemon;
  }

  public final ThreadGroup getThreadGroup() {
    if (handle != null && !isAlive()) return null;
    return group == null ? ThreadGroup.MAIN : group;
  }

  public ClassLoader getContextClassLoader() {
    return hasContextClassLoader ? contextClassLoader : ClassLoader.getSystemClassLoader();
  }

  public void setContextClassLoader(ClassLoader loader) {
    contextClassLoader = loader;
    hasContextClassLoader = true;
  }

  public static int activeCount() {
    return currentThread().getThreadGroup().activeCount();
  }

  public static int enumerate(Thread[] into) {
    return currentThread().getThreadGroup().enumerate(into);
  }

  public StackTraceElement[] getStackTrace() {
    return isAlive() ? CallStack.elementsOf(backtraceOf(handle), null) : new StackTraceElement[0];
  }

  public static Map<Thread, StackTraceElement[]> getAllStackTraces() {
    currentThread();
    Map<Thread, StackTraceElement[]> traces = new HashMap<>();
    for (Thread thread : liveThreads()) if (!thread.isVirtual) traces.put(thread, thread.getStackTrace());
    return traces;
  }

  public static void dumpStack() {
    new Exception("Stack trace").printStackTrace();
  }

  public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
    return defaultHandler;
  }

  public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
    defaultHandler = handler;
  }

  public UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return handler == null ? getThreadGroup() : handler;
  }

  public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
    this.handler = handler;
  }

  public String toString() {
    if (isVirtual) return (
      "VirtualThread[#" + id + (name.isEmpty() ? "" : "," + name) + "]/" + getState().name().toLowerCase()
    );
    ThreadGroup current = getThreadGroup();
    return "Thread[" + name + "," + priority + "," + (current == null ? "" : current.getName()) + "]";
  }

  /** Always passes, since there is no security manager to ask. */
  public final void checkAccess() {}

  /** Called by the VM. */
  static void uncaught(Throwable exception) {
    Thread thread = currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, exception);
  }

  static String nextName() {
    return "Thread-" + unnamedCount++;
  }

  static long roundUp(long millis, int nanos) {
    if (nanos < 0 || nanos > 999_999) throw new IllegalArgumentException("nanosecond timeout value out of range");
    return nanos > 0 && millis >= 0 && millis < Long.MAX_VALUE ? millis + 1 : millis;
  }

  static native Thread[] liveThreads();

  private static native Thread current();

  private native Object becomeCurrent();

  private native Object spawn(boolean daemon, int stackSize);

  private static native int stateOf(Object handle);

  private static native boolean isFlagged(Object handle);

  private static native void setFlag(Object handle, boolean interrupted);

  private static native Object backtraceOf(Object handle);
}
