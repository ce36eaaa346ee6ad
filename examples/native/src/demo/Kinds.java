package demo;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** Native methods that take and return each kind of value. Their bodies are in cpp/demo_Kinds.cpp. */
public class Kinds {

  static {
    System.loadLibrary("Kinds");
  }

  static double scale = 1.5;

  long total;
  String label = "new";

  static native boolean negate(boolean value);

  static native byte twice(byte value);

  static native short twice(short value);

  static native int twice(int value);

  static native long twice(long value);

  static native float twice(float value);

  static native char next(char value);

  static native double scaled(double value);

  static native String shout(String text);

  static native long[] runningTotals(int[] values);

  static native void flip(boolean[] flags);

  static native String[] split(String text, char separator);

  static native double trace(double[][] matrix);

  static native List<Object> listOf(Object first, Object second);

  native void add(long amount);

  static native long applyTwice(LongUnaryOperator operator, long value);

  static native Object swapKept(Object replacement);

  static native void open(String path) throws IOException;

  static native String failureOf(Runnable action);

  public static void main(String[] args) {
    System.out.println(negate(false) + " " + twice((byte) -3) + " " + twice((short) 300) + " " + twice(-70000));
    System.out.println(twice(1L << 60) + " " + twice(0.25f) + " " + (int) next('\ufffe') + " " + scaled(4));
    System.out.println(shout("gr\u00fc\u00df \ud83d\ude00").equals("GR\u00fc\u00df \ud83d\ude00!"));
    System.out.println(Arrays.toString(runningTotals(new int[] { Integer.MAX_VALUE, 1, -5 })));
    boolean[] flags = { true, false };
    flip(flags);
    System.out.println(Arrays.toString(flags) + Arrays.toString(split("a,b,,c", ',')));
    System.out.println(trace(new double[][] { { 1, 2 }, { 3, 4.5 } }) + " " + listOf("one", 2));
    Kinds kinds = new Kinds();
    kinds.add(1L << 40);
    System.out.println(kinds.total + " " + kinds.label + " " + applyTwice(Kinds::slowSquare, 300));
    System.out.println(swapKept("kept") + " " + swapKept(null));
    System.out.println(failureOf(() -> Integer.parseInt("x")));
    System.out.println(failureOf(() -> shout(null)));
    try {
      open("missing.txt");
    } catch (IOException e) {
      System.out.println(e);
    }
  }

  // Java code that a native method calls may block.
  static long slowSquare(long value) {
    try {
      Thread.sleep(5);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return value * value;
  }
}
