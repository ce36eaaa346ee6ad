package java.lang.management;

import evemaker.internal.management.Bean;
import evemaker.internal.management.ClassLoadingBean;
import evemaker.internal.management.MemoryBean;
import evemaker.internal.management.RuntimeBean;
import evemaker.internal.management.SystemBean;
import evemaker.internal.management.ThreadBean;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.JMX;
import javax.management.MBeanServer;
import javax.management.MBeanServerConnection;
import javax.management.MBeanServerFactory;
import javax.management.MalformedObjectNameException;
import javax.management.ObjectName;

/** The VM's management beans. The host's collector and compiler are not ours to report on, so they have none. */
public class ManagementFactory {

  public static final String CLASS_LOADING_MXBEAN_NAME = "java.lang:type=ClassLoading";
  public static final String COMPILATION_MXBEAN_NAME = "java.lang:type=Compilation";
  public static final String MEMORY_MXBEAN_NAME = "java.lang:type=Memory";
  public static final String OPERATING_SYSTEM_MXBEAN_NAME = "java.lang:type=OperatingSystem";
  public static final String RUNTIME_MXBEAN_NAME = "java.lang:type=Runtime";
  public static final String THREAD_MXBEAN_NAME = "java.lang:type=Threading";
  public static final String GARBAGE_COLLECTOR_MXBEAN_DOMAIN_TYPE = "java.lang:type=GarbageCollector";
  public static final String MEMORY_MANAGER_MXBEAN_DOMAIN_TYPE = "java.lang:type=MemoryManager";
  public static final String MEMORY_POOL_MXBEAN_DOMAIN_TYPE = "java.lang:type=MemoryPool";

  private static MBeanServer server;

  private ManagementFactory() {}

  public static ClassLoadingMXBean getClassLoadingMXBean() {
    return ClassLoadingBean.INSTANCE;
  }

  public static MemoryMXBean getMemoryMXBean() {
    return MemoryBean.INSTANCE;
  }

  public static ThreadMXBean getThreadMXBean() {
    return ThreadBean.INSTANCE;
  }

  public static RuntimeMXBean getRuntimeMXBean() {
    return RuntimeBean.INSTANCE;
  }

  public static OperatingSystemMXBean getOperatingSystemMXBean() {
    return SystemBean.INSTANCE;
  }

  public static CompilationMXBean getCompilationMXBean() {
    return null;
  }

  public static List<MemoryPoolMXBean> getMemoryPoolMXBeans() {
    return new ArrayList<>();
  }

  public static List<MemoryManagerMXBean> getMemoryManagerMXBeans() {
    return new ArrayList<>();
  }

  public static List<GarbageCollectorMXBean> getGarbageCollectorMXBeans() {
    return new ArrayList<>();
  }

  public static synchronized MBeanServer getPlatformMBeanServer() {
    if (server == null) {
      server = MBeanServerFactory.createMBeanServer();
      try {
        for (Bean bean : Bean.all()) server.registerMBean(bean, bean.getObjectName());
      } catch (JMException e) {
        throw new InternalError(e);
      }
    }
    return server;
  }

  public static <T> T newPlatformMXBeanProxy(MBeanServerConnection connection, String name, Class<T> type)
    throws IOException {
    try {
      return JMX.newMXBeanProxy(connection, new ObjectName(name), type);
    } catch (MalformedObjectNameException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static <T extends PlatformManagedObject> T getPlatformMXBean(Class<T> type) {
    return getPlatformMXBeans(type).stream().findFirst().orElse(null);
  }

  public static <T extends PlatformManagedObject> List<T> getPlatformMXBeans(Class<T> type) {
    return Bean.all().stream().filter(type::isInstance).map(type::cast).collect(Collectors.toList());
  }

  public static <T extends PlatformManagedObject> T getPlatformMXBean(MBeanServerConnection connection, Class<T> type)
    throws IOException {
    return getPlatformMXBeans(connection, type).stream().findFirst().orElse(null);
  }

  public static <T extends PlatformManagedObject> List<T> getPlatformMXBeans(
    MBeanServerConnection connection,
    Class<T> type
  ) throws IOException {
    return getPlatformMXBeans(type)
      .stream()
      .map(bean -> JMX.newMXBeanProxy(connection, bean.getObjectName(), type))
      .collect(Collectors.toList());
  }

  public static Set<Class<? extends PlatformManagedObject>> getPlatformManagementInterfaces() {
    return Set.of(
      ClassLoadingMXBean.class,
      MemoryMXBean.class,
      OperatingSystemMXBean.class,
      RuntimeMXBean.class,
      ThreadMXBean.class
    );
  }
}
