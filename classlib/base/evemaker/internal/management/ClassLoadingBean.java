package evemaker.internal.management;

import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;

/** It counts the classes of the VM's own loaders, which are never unloaded. */
public final class ClassLoadingBean extends Bean implements ClassLoadingMXBean {

  public static final ClassLoadingBean INSTANCE = new ClassLoadingBean();

  private ClassLoadingBean() {
    super(ManagementFactory.CLASS_LOADING_MXBEAN_NAME);
  }

  public int getLoadedClassCount() {
    return Figures.classCount();
  }

  public long getTotalLoadedClassCount() {
    return Figures.classCount();
  }

  public long getUnloadedClassCount() {
    return 0;
  }

  public boolean isVerbose() {
    return false;
  }

  public void setVerbose(boolean verbose) {
    if (verbose) throw unsupported("verbose mode");
  }
}
