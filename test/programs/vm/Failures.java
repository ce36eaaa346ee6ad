import java.util.concurrent.Callable;

/** The exceptions that the VM raises, and how they travel. */
public class Failures {
  static class Broken {
    static int value = 1 / Integer.parseInt("0");
  }

  static class Resource implements AutoCloseable {
    public void close() {
      throw new IllegalStateException("close");
    }
  }

  int field;
  long wide;
  static int depth;
  static int unwound;

  final int direct() {
    return 1;
  }

  static void attempt(Callable<Object> action) {
    try {
      System.out.println("gave " + action.call());
    } catch (NullPointerException e) {
      System.out.println("null at line " + e.getStackTrace()[0].getLineNumber());
    } catch (Throwable e) {
      System.out.println(e + (e instanceof ExceptionInInitializerError ? " from " + e.getCause() : ""));
    }
  }

  static int forever(int n) {
    return forever(n + 1) + 1;
  }

  static boolean isEven(int n) {
    return n == 0 || isOdd(n - 1);
  }

  static boolean isOdd(int n) {
    return n != 0 && isEven(n - 1);
  }

  static int ping(int n) {
    depth++;
    try {
      return pong(n + 1);
    } finally {
      unwound++;
    }
  }

  static int pong(int n) {
    return ping(n) + 1;
  }

  static long sum(int n) {
    return n == 0 ? 0 : n + sum(n - 1);
  }

  @SuppressWarnings("finally")
  static int overridden() {
    for (int i = 0; ; i++) {
      try {
        if (i < 2) continue;
        throw new Error();
      } finally {
        if (i == 2) return 7;
      }
    }
  }

  static void trace(int n) throws InterruptedException {
    if (n == 2) Thread.sleep(1);
    if (n > 0) trace(n - 1);
    else throw new UnsupportedOperationException("deep");
  }

  public static void main(String[] args) throws Exception {
    Failures none = null;
    int[] ints = new int[2];
    long[] longs = new long[3];
    int[] noInts = null;
    Object[] strings = new String[1];
    int minusOne = -1;
    attempt(() -> none.field);
    attempt(() -> none.wide = 1);
    attempt(() -> none.direct());
    attempt(() -> none.hashCode());
    attempt(() -> noInts.length);
    attempt(() -> noInts[0] = 1);
    attempt(() -> { throw null; });
    attempt(() -> { synchronized (none) { return 1; } });
    attempt(() -> ints[2]);
    attempt(() -> ints[minusOne] = 1);
    attempt(() -> longs[3]);
    attempt(() -> longs[Integer.MIN_VALUE] = 1);
    attempt(() -> strings[0] = 1);
    attempt(() -> strings[1] = "");
    attempt(() -> new int[minusOne]);
    attempt(() -> new Object[1][minusOne]);
    attempt(() -> new long[Integer.MAX_VALUE]);
    attempt(() -> new byte[1][-minusOne * Integer.MAX_VALUE]);
    attempt(() -> (String) (Object) ints);
    attempt(() -> (Runnable) (Object) new Failures());
    attempt(() -> (Integer[]) strings);
    attempt(() -> "abc".charAt(3));
    attempt(() -> "abc".substring(2, 1));
    attempt(() -> { System.arraycopy(ints, 0, longs, 0, 1); return 0; });
    attempt(() -> { System.arraycopy(longs, 1, longs, 0, 3); return 0; });
    attempt(() -> { System.arraycopy(new Object[] {1}, 0, strings, 0, 1); return 0; });
    attempt(() -> { new Object().notify(); return 0; });
    attempt(() -> { new Object().wait(); return 0; });
    attempt(() -> new Failures().clone());
    attempt(() -> Broken.value);
    attempt(() -> Broken.value);
    attempt(() -> isEven(3000));
    attempt(() -> forever(0));
    attempt(() -> ping(0));
    System.out.println(depth == unwound);
    attempt(() -> sum(5000));
    attempt(() -> overridden());
    try (Resource resource = new Resource()) {
      trace(3);
    } catch (RuntimeException e) {
      e.initCause(new Error("cause"));
      e.printStackTrace(System.out);
    }
    Thread deep = new Thread(null, () -> System.out.println(sum(300_000)), "deep", 1 << 28);
    deep.start();
    deep.join();
  }
}
