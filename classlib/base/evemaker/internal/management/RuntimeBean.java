package evemaker.internal.management;

import java.lang.management.ManagementFactory;
import java.lang.management.RuntimeMXBean;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class RuntimeBean extends Bean implements RuntimeMXBean {

  public static final RuntimeBean INSTANCE = new RuntimeBean();

  private final long startTime = System.currentTimeMillis() - getUptime();

  private RuntimeBean() {
    super(ManagementFactory.RUNTIME_MXBEAN_NAME);
  }

  public String getVmName() {
    return System.getProperty("java.vm.name");
  }

  public String getVmVendor() {
    return System.getProperty("java.vm.vendor");
  }

  public String getVmVersion() {
    return System.getProperty("java.vm.version");
  }

  public String getSpecName() {
    return System.getProperty("java.vm.specification.name");
  }

  public String getSpecVendor() {
    return System.getProperty("java.vm.specification.vendor");
  }

  public String getSpecVersion() {
    return System.getProperty("java.vm.specification.version");
  }

  public String getClassPath() {
    return System.getProperty("java.class.path");
  }

  public String getLibraryPath() {
    return System.getProperty("java.library.path");
  }

  public String getName() {
    return getPid() + "@localhost";
  }

  public String getManagementSpecVersion() {
    return "3.0";
  }

  public boolean isBootClassPathSupported() {
    return false;
  }

  public String getBootClassPath() {
    throw unsupported("boot class path");
  }

  public List<String> getInputArguments() {
    return List.of(Figures.vmOptions());
  }

  public long getUptime() {
    return (long) Figures.uptime();
  }

  public long getStartTime() {
    return startTime;
  }

  public Map<String, String> getSystemProperties() {
    Map<String, String> all = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) all.put(name, System.getProperty(name));
    return all;
  }
}
