import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/** Once a program has thrown often, the VM throws in another way. Each case runs before that and after. */
public class FrequentExceptions {
  static final Object LOCK = new Object();
  static int cleanUps;

  static class Signal extends RuntimeException {
    final long payload;

    Signal(long payload) {
      super("signal " + payload);
      this.payload = payload;
    }
  }

  static class FirstBroken {
    static int value = fail(0);
  }

  static class SecondBroken {
    static int value = fail(0);
  }

  public static int fail(int depth) {
    if (depth == 0) throw new Signal(1L << 40);
    return fail(depth - 1) + 1;
  }

  static synchronized int failLocked(int depth) {
    synchronized (LOCK) {
      try {
        return fail(depth);
      } finally {
        cleanUps++;
      }
    }
  }

  static long recover(long base, double scale) {
    try {
      return base + failLocked(3);
    } catch (Signal signal) {
      return (long) ((base + signal.payload) * scale);
    }
  }

  static int endless(int depth) {
    try {
      return endless(depth + 1) + 1;
    } finally {
      cleanUps++;
    }
  }

  static String ownFrames(Throwable thrown) {
    List<String> frames = new ArrayList<>();
    for (StackTraceElement element : thrown.getStackTrace()) {
      boolean isOwn = element.getClassName().startsWith("Frequent") && !element.getMethodName().startsWith("lambda");
      if (isOwn) frames.add(element.getMethodName() + ":" + element.getLineNumber());
    }
    return thrown + " " + frames;
  }

  static void cases(IntSupplier broken) throws Exception {
    try {
      failLocked(2);
    } catch (Signal signal) {
      System.out.println(ownFrames(signal) + Thread.holdsLock(LOCK) + Thread.holdsLock(FrequentExceptions.class));
    }
    System.out.println(recover(7, 0.5));
    try {
      FrequentExceptions.class.getMethod("fail", int.class).invoke(null, 1);
    } catch (InvocationTargetException e) {
      System.out.println(ownFrames(e.getCause()));
    }
    try {
      broken.getAsInt();
    } catch (ExceptionInInitializerError e) {
      System.out.println(ownFrames(e.getCause()));
    }
    try {
      Arrays.sort(new Integer[] {2, 1}, (a, b) -> fail(a));
    } catch (Signal signal) {
      System.out.println(ownFrames(signal));
    }
    IntFunction<Signal> constructor = Signal::new;
    System.out.println(ownFrames(constructor.apply(5)));
    try (AutoCloseable resource = () -> fail(1)) {
      fail(0);
    } catch (Signal signal) {
      System.out.println(ownFrames(signal.getSuppressed()[0]));
    }
    try {
      endless(0);
    } catch (StackOverflowError e) {
      System.out.println("overflow");
    }
    Thread thread = new Thread(() -> failLocked(1));
    thread.setUncaughtExceptionHandler((ended, thrown) -> System.out.println(ownFrames(thrown)));
    thread.start();
    thread.join();
  }

  public static void main(String[] args) throws Exception {
    cases(() -> FirstBroken.value);
    cleanUps = 0;
    long sum = 0;
    for (int i = 0; i < 3000; i++) sum += recover(i, 2);
    System.out.println(sum + " " + cleanUps);
    cases(() -> SecondBroken.value);
    int[] one = new int[1];
    int[] none = args.length == 0 ? null : one;
    int caught = 0;
    for (int i = 0; i < 30000; i++) {
      try {
        caught -= i % 3 == 0 ? one[i + 1] : i % 3 == 1 ? none.length : i / one[0];
      } catch (ArrayIndexOutOfBoundsException | NullPointerException | ArithmeticException e) {
        caught++;
      }
    }
    System.out.println(caught);
  }
}
