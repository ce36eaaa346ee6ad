package eve.sys;

/** A thread with a sleep that does not throw, and named values for each thread. */
public class mThread extends Thread {

  public mThread() {}

  public mThread(Runnable body) {
    super(body);
  }

  public static void nap(long millis) {
    try {
      sleep(Math.max(millis, 0));
    } catch (InterruptedException e) {
      // An interrupt only cuts a nap short.
    }
  }

  public static void yield(long everyMillis) {
    Thread.yield();
  }

  public static boolean inSystemThread() {
    return Vm.inSystemThread();
  }

  public static Object getResource(String name) {
    return getResource(currentThread(), name);
  }

  public static Object getResource(Thread owner, String name) {
    return ResourceCache.OF_THREADS.get(owner, name);
  }

  public static void putResource(String name, Object value) {
    putResource(currentThread(), name, value);
  }

  public static void putResource(Thread owner, String name, Object value) {
    ResourceCache.OF_THREADS.put(owner, name, value);
  }

  public static void setupResources(int capacity, float loadFactor) {
    setupResourceFor(currentThread(), capacity, loadFactor);
  }

  public static void setupResourceFor(Thread owner, int capacity, float loadFactor) {
    ResourceCache.OF_THREADS.setupFor(owner, capacity, loadFactor);
  }

  public static void setupResourceStore(int capacity, float loadFactor) {
    setupResources(capacity, loadFactor);
  }
}
