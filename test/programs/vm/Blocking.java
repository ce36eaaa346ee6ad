import java.lang.ref.*;
import java.lang.reflect.Proxy;
import java.util.function.*;

/** Threads that block in every kind of place. */
public class Blocking {

  static volatile boolean released;
  static int counter;

  static long pause(long value) {
    try {
      Thread.sleep(1);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return value;
  }

  static class Slow {

    static long value = pause(3) + pause(1L << 40);
  }

  static class Sleepy {

    Sleepy() {
      pause(0);
    }

    public String toString() {
      return "sleepy" + pause(1);
    }

    public int hashCode() {
      return (int) pause(5);
    }
  }

  record Holder(int a, Sleepy b, long c) {}

  static class Account {

    int balance;

    synchronized void add() {
      int before = balance;
      Thread.yield();
      balance = before + 1;
    }

    synchronized void failWhileLocked() {
      pause(0);
      throw new Error();
    }

    synchronized boolean owns() {
      signal();
      return Thread.holdsLock(this);
    }

    void signal() {
      notifyAll();
    }
  }

  static synchronized void bump() {
    int before = counter;
    for (int i = 0; i < 20; i++) Thread.yield();
    counter = before + 1;
  }

  static double nested() {
    double total = 0.5;
    outer: for (int i = 0; i < 3; i++) {
      for (long j = 0; j < 3; j++) {
        try {
          if (i == 1 && pause(j) == 1) continue outer;
          if (pause(j) == 2) throw new ArithmeticException();
          total += i * 0.25 + (j + pause(j << 33)) * (i > 0 ? pause(2) : 3);
        } catch (ArithmeticException e) {
          total -= pause(i);
        } finally {
          total += pause(1);
        }
      }
    }
    return total;
  }

  static void together(int count, Runnable work) throws InterruptedException {
    Thread[] threads = new Thread[count];
    for (int i = 0; i < count; i++) (threads[i] = new Thread(work)).start();
    for (Thread thread : threads) thread.join();
  }

  static void awaitState(Thread thread, Thread.State state) {
    while (thread.getState() != state) pause(0);
    System.out.println(thread.getName() + " " + state);
  }

  public static void main(String[] args) throws Exception {
    System.out.println(nested());
    together(3, () -> System.out.println(Slow.value));
    Supplier<Sleepy> make = Sleepy::new;
    Function<Long, Object> boxing = Blocking::pause;
    Holder holder = new Holder(1, make.get(), 2);
    System.out.println(1L + "<" + holder + 2.5 + make.get() + ">" + holder.hashCode() + boxing.apply(1L << 50));
    System.out.println(Blocking.class.getDeclaredMethod("pause", long.class).invoke(null, -1L << 35));
    LongSupplier proxy = (LongSupplier) Proxy.newProxyInstance(null, new Class<?>[] { LongSupplier.class }, (p, m, a) ->
      pause(1L << 36)
    );
    System.out.println(proxy.getAsLong());

    Account account = new Account();
    together(4, () -> {
      for (int i = 0; i < 200; i++) account.add();
      for (int i = 0; i < 10; i++) bump();
      try {
        account.failWhileLocked();
      } catch (Error e) {
        synchronized (account) {
          account.add();
        }
      }
    });
    System.out.println(account.balance + " " + counter + " " + account.owns() + " " + Thread.holdsLock(account));

    Thread spinner = new Thread(() -> {
      for (int turns = 0; !released; ) turns++;
    });
    spinner.start();
    Thread.sleep(20);
    released = true;
    spinner.join();

    Object lock = new Object();
    Thread waiter = new Thread(() -> {
      synchronized (lock) {
        synchronized (lock) {
          try {
            lock.wait();
          } catch (InterruptedException e) {
            System.out.println(e + " " + Thread.holdsLock(lock) + " " + Thread.currentThread().isInterrupted());
          }
        }
      }
      throw new IllegalStateException("last words");
    }, "waiter");
    waiter.setUncaughtExceptionHandler((thread, e) -> System.out.println(thread.getName() + ": " + e));
    awaitState(waiter, Thread.State.NEW);
    waiter.start();
    awaitState(waiter, Thread.State.WAITING);
    synchronized (lock) {
      waiter.interrupt();
      awaitState(waiter, Thread.State.BLOCKED);
      long start = System.nanoTime();
      Thread.sleep(15);
      System.out.println(System.nanoTime() - start >= 15_000_000);
    }
    waiter.join();
    awaitState(waiter, Thread.State.TERMINATED);
    Thread.currentThread().interrupt();
    try {
      Thread.sleep(10_000);
    } catch (InterruptedException e) {
      System.out.println(e);
    }

    ReferenceQueue<Object> queue = new ReferenceQueue<>();
    WeakReference<Object> gone = new WeakReference<>(new int[10], queue);
    WeakReference<Object> kept = new WeakReference<>(lock, queue);
    System.gc();
    System.out.println(
      gone.get() + " " + (queue.remove(5000) == gone) + " " + (kept.get() == lock) + " " + queue.poll()
    );

    Thread daemon = new Thread(() -> {
      for (;;) pause(0);
    });
    daemon.setDaemon(true);
    daemon.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook " + pause(1))));
    new Thread(() -> System.out.println("after main " + pause(2))).start();
  }
}
