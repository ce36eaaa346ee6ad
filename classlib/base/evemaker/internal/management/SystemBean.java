package evemaker.internal.management;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** A figure that the host does not give is -1. */
public final class SystemBean extends Bean implements OperatingSystemMXBean {

  public static final SystemBean INSTANCE = new SystemBean();

  private SystemBean() {
    super(ManagementFactory.OPERATING_SYSTEM_MXBEAN_NAME);
  }

  public String getName() {
    return System.getProperty("os.name");
  }

  public String getArch() {
    return System.getProperty("os.arch");
  }

  public String getVersion() {
    return System.getProperty("os.version");
  }

  public int getAvailableProcessors() {
    return Runtime.getRuntime().availableProcessors();
  }

  public double getSystemLoadAverage() {
    return Figures.ofMachine("load");
  }

  public long getTotalMemorySize() {
    return (long) Figures.ofMachine("totalMemory");
  }

  public long getFreeMemorySize() {
    return (long) Figures.ofMachine("freeMemory");
  }

  public long getProcessCpuTime() {
    return (long) Figures.ofMachine("processNanos");
  }

  public long getCommittedVirtualMemorySize() {
    return -1;
  }

  public long getTotalSwapSpaceSize() {
    return -1;
  }

  public long getFreeSwapSpaceSize() {
    return -1;
  }

  public double getCpuLoad() {
    return -1;
  }

  public double getProcessCpuLoad() {
    return -1;
  }
}
