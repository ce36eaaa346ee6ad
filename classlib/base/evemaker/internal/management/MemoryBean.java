package evemaker.internal.management;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.management.MemoryUsage;

public final class MemoryBean extends Bean implements MemoryMXBean {

  public static final MemoryBean INSTANCE = new MemoryBean();

  private MemoryBean() {
    super(ManagementFactory.MEMORY_MXBEAN_NAME);
  }

  public MemoryUsage getHeapMemoryUsage() {
    Runtime runtime = Runtime.getRuntime();
    long total = runtime.totalMemory();
    return new MemoryUsage(-1, Math.max(total - runtime.freeMemory(), 0), total, Math.max(runtime.maxMemory(), total));
  }

  /** Classes and code are on the heap too. */
  public MemoryUsage getNonHeapMemoryUsage() {
    return new MemoryUsage(-1, 0, 0, -1);
  }

  @SuppressWarnings("deprecation")
  public int getObjectPendingFinalizationCount() {
    return 0;
  }

  public void gc() {
    System.gc();
  }

  public boolean isVerbose() {
    return false;
  }

  public void setVerbose(boolean verbose) {
    if (verbose) throw unsupported("verbose mode");
  }
}
