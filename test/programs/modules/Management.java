import java.lang.management.*;
import java.util.concurrent.*;
import javax.management.*;

public class Management {

  public interface CounterMBean {
    int getCount();
    void add(int more);
  }

  public static class Counter implements CounterMBean {

    private int count;

    public int getCount() {
      return count;
    }

    public void add(int more) {
      count += more;
    }
  }

  static Thread locking(Object first, Object second, CountDownLatch bothHoldOne) {
    Thread thread = new Thread(() -> {
      synchronized (first) {
        bothHoldOne.countDown();
        while (bothHoldOne.getCount() > 0) Thread.yield();
        synchronized (second) {
          System.out.println("not reached");
        }
      }
    });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  public static void main(String[] args) throws Exception {
    RuntimeMXBean runtime = ManagementFactory.getRuntimeMXBean();
    System.out.println(
      runtime.getName().startsWith(ProcessHandle.current().pid() + "@") +
        " " +
        (runtime.getStartTime() <= System.currentTimeMillis())
    );
    System.out.println(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getCommitted() > 0);
    System.out.println(
      ((com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize() >
        1 << 20
    );

    MBeanServer server = ManagementFactory.getPlatformMBeanServer();
    ObjectName name = new ObjectName("demo:type=Counter");
    server.registerMBean(new Counter(), name);
    JMX.newMBeanProxy(server, name, CounterMBean.class).add(3);
    System.out.println(server.getAttribute(name, "Count") + " " + server.queryNames(new ObjectName("demo:*"), null));
    System.out.println(server.getAttribute(new ObjectName("java.lang:type=Memory"), "HeapMemoryUsage").getClass());

    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    System.out.println(threads.findDeadlockedThreads());
    CountDownLatch bothHoldOne = new CountDownLatch(2);
    Thread one = locking("a", "b", bothHoldOne);
    Thread other = locking("b", "a", bothHoldOne);
    while (threads.findDeadlockedThreads() == null) Thread.sleep(5);
    ThreadInfo info = threads.getThreadInfo(one.getId(), 1);
    System.out.println(
      info.getThreadState() +
        " " +
        (info.getLockOwnerId() == other.getId()) +
        " " +
        info.getStackTrace()[0].getClassName()
    );
  }
}
