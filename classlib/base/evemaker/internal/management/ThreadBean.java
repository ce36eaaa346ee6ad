package evemaker.internal.management;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

public final class ThreadBean extends Bean implements ThreadMXBean {

  public static final ThreadBean INSTANCE = new ThreadBean();

  private ThreadBean() {
    super(ManagementFactory.THREAD_MXBEAN_NAME);
  }

  public int getThreadCount() {
    return (int) threads().count();
  }

  public int getDaemonThreadCount() {
    return (int) threads().filter(Thread::isDaemon).count();
  }

  public int getPeakThreadCount() {
    return Figures.peakThreads(false);
  }

  public void resetPeakThreadCount() {
    Figures.peakThreads(true);
  }

  public long getTotalStartedThreadCount() {
    return Figures.startedThreads();
  }

  public long[] getAllThreadIds() {
    return threads().mapToLong(Thread::getId).toArray();
  }

  public ThreadInfo getThreadInfo(long id) {
    return getThreadInfo(id, 0);
  }

  public ThreadInfo getThreadInfo(long id, int depth) {
    if (id <= 0 || depth < 0) throw new IllegalArgumentException("Invalid thread ID or depth");
    return threads()
      .filter(thread -> thread.getId() == id)
      .findFirst()
      .map(thread -> infoOf(thread, depth))
      .orElse(null);
  }

  public ThreadInfo[] getThreadInfo(long[] ids) {
    return getThreadInfo(ids, 0);
  }

  public ThreadInfo[] getThreadInfo(long[] ids, int depth) {
    return Arrays.stream(ids)
      .mapToObj(id -> getThreadInfo(id, depth))
      .toArray(ThreadInfo[]::new);
  }

  public ThreadInfo[] getThreadInfo(long[] ids, boolean monitors, boolean synchronizers) {
    return getThreadInfo(ids, monitors, synchronizers, Integer.MAX_VALUE);
  }

  public ThreadInfo[] getThreadInfo(long[] ids, boolean monitors, boolean synchronizers, int depth) {
    if (monitors || synchronizers) throw unsupported("list of the locks that a thread holds");
    return getThreadInfo(ids, depth);
  }

  public ThreadInfo[] dumpAllThreads(boolean monitors, boolean synchronizers) {
    return getThreadInfo(getAllThreadIds(), monitors, synchronizers);
  }

  public ThreadInfo[] dumpAllThreads(boolean monitors, boolean synchronizers, int depth) {
    return getThreadInfo(getAllThreadIds(), monitors, synchronizers, depth);
  }

  public long[] findMonitorDeadlockedThreads() {
    long[] ids = threads().filter(ThreadBean::waitsForItself).mapToLong(Thread::getId).toArray();
    return ids.length == 0 ? null : ids;
  }

  /** Only those that wait for monitors. */
  public long[] findDeadlockedThreads() {
    return findMonitorDeadlockedThreads();
  }

  public boolean isObjectMonitorUsageSupported() {
    return false;
  }

  public boolean isSynchronizerUsageSupported() {
    return false;
  }

  public boolean isThreadContentionMonitoringSupported() {
    return false;
  }

  public boolean isThreadCpuTimeSupported() {
    return false;
  }

  public boolean isCurrentThreadCpuTimeSupported() {
    return false;
  }

  public boolean isThreadContentionMonitoringEnabled() {
    throw unsupported("contention monitoring");
  }

  public void setThreadContentionMonitoringEnabled(boolean on) {
    throw unsupported("contention monitoring");
  }

  public boolean isThreadCpuTimeEnabled() {
    throw unsupported("processor times for threads");
  }

  public void setThreadCpuTimeEnabled(boolean on) {
    throw unsupported("processor times for threads");
  }

  public long getCurrentThreadCpuTime() {
    throw unsupported("processor times for threads");
  }

  public long getCurrentThreadUserTime() {
    throw unsupported("processor times for threads");
  }

  public long getThreadCpuTime(long id) {
    throw unsupported("processor times for threads");
  }

  public long getThreadUserTime(long id) {
    throw unsupported("processor times for threads");
  }

  private static Stream<Thread> threads() {
    return Thread.getAllStackTraces().keySet().stream().sorted(Comparator.comparingLong(Thread::getId));
  }

  private static boolean waitsForItself(Thread thread) {
    Set<Thread> seen = new HashSet<>();
    Thread holder = Figures.blockingThread(thread);
    while (holder != null && holder != thread && seen.add(holder)) holder = Figures.blockingThread(holder);
    return holder == thread;
  }

  /** The constructor is there for a VM to call. The counts and times of waiting are not kept. */
  private static ThreadInfo infoOf(Thread thread, int depth) {
    StackTraceElement[] trace = thread.getStackTrace();
    try {
      Constructor<ThreadInfo> make = ThreadInfo.class.getDeclaredConstructor(
        Thread.class,
        int.class,
        Object.class,
        Thread.class,
        long.class,
        long.class,
        long.class,
        long.class,
        StackTraceElement[].class
      );
      make.setAccessible(true);
      return make.newInstance(
        thread,
        thread.getState().ordinal(),
        LockSupport.getBlocker(thread),
        Figures.blockingThread(thread),
        -1,
        -1,
        -1,
        -1,
        Arrays.copyOf(trace, Math.min(depth, trace.length))
      );
    } catch (ReflectiveOperationException e) {
      throw new InternalError(e);
    }
  }
}
