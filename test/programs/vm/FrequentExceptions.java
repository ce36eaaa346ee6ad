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

  static class Cell {

    long wide;
    int[] ints = {1};
    double[] doubles = {2};

    private long own(long by, double scale) {
      return (long) (by * scale);
    }
  }

  /** With no handler, so that the fault leaves the method. */
  static long use(int way, Cell cell, Cell whole, String text, int at) {
    int[] ints = cell == null ? null : cell.ints;
    double[] doubles = cell == null ? null : cell.doubles;
    return switch (way) {
      case 0 -> cell.wide;
      case 1 -> cell.wide = whole.wide++;
      case 2 -> ints.length;
      case 3 -> ints[at] = whole.ints[0]++;
      case 4 -> (long) (doubles[at] = whole.doubles[0]++);
      case 5 -> cell.own(whole.wide++, 0.5);
      case 6 -> text.charAt(at);
      case 7 -> ints[at];
      case 8 -> whole.wide % (1L - at);
      default -> {
        synchronized (cell) {
          yield 7 / (1 - at);
        }
      }
    };
  }

  static void everyFault() {
    Cell whole = new Cell();
    long hash = 0;
    for (int i = 0; i < 9000; i++) {
      try {
        hash += use(i % 10, i % 3 == 0 ? null : whole, whole, i % 3 == 0 ? null : "a", i % 7 == 0 ? 1 : 0);
      } catch (RuntimeException e) {
        hash = hash * 31 + e.getClass().getName().hashCode();
      }
    }
    System.out.println(hash + " " + whole.wide + " " + whole.ints[0] + " " + whole.doubles[0]);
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
    everyFault();
  }
}
