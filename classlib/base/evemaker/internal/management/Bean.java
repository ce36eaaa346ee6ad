package evemaker.internal.management;

import java.lang.management.PlatformManagedObject;
import java.util.Arrays;
import java.util.List;
import javax.management.MalformedObjectNameException;
import javax.management.ObjectName;

/** One of the VM's own management beans. */
public abstract class Bean implements PlatformManagedObject {

  private final String name;

  Bean(String name) {
    this.name = name;
  }

  public static List<Bean> all() {
    return Arrays.asList(
      RuntimeBean.INSTANCE,
      SystemBean.INSTANCE,
      MemoryBean.INSTANCE,
      ThreadBean.INSTANCE,
      ClassLoadingBean.INSTANCE
    );
  }

  public ObjectName getObjectName() {
    try {
      return new ObjectName(name);
    } catch (MalformedObjectNameException impossible) {
      throw new InternalError(impossible);
    }
  }

  static UnsupportedOperationException unsupported(String what) {
    return new UnsupportedOperationException("This VM has no " + what);
  }
}
