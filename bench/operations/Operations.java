import java.util.*;
import java.util.function.*;

/** With no arguments, lists the operations. With one, repeats it and prints a checksum. */
public class Operations {

  static final Map<String, LongSupplier> ALL = new LinkedHashMap<>();
  static int[][] kept = new int[64][];

  static void function(String name, DoubleUnaryOperator function) {
    ALL.put(name, () -> {
      double sum = 0;
      for (int i = 1; i <= 10_000_000; i++) sum += function.applyAsDouble(i * 1e-6);
      return Float.floatToIntBits((float) sum);
    });
  }

  static long shift(int size, int turns) {
    List<Integer> list = new ArrayList<>();
    for (int i = 0; i < size; i++) list.add(i);
    for (int i = 0; i < turns; i++) list.add((i * 31) % size, list.remove((i * 17) % size));
    return list.hashCode();
  }

  static long smallArrays() {
    long sum = 0;
    for (int i = 0; i < 20_000_000; i++) {
      int[] pair = { i, i + 1 };
      kept[i & 63] = pair;
      sum += kept[(i >> 1) & 31 & i][1];
    }
    return sum;
  }

  static long nullPointers() {
    long caught = 0;
    for (int i = 0; i < 1_000_000; i++) {
      try {
        caught += kept[i & 63].length;
      } catch (NullPointerException e) {
        caught++;
      }
    }
    return caught;
  }

  static {
    function("pow", x -> Math.pow(x, 1.7));
    function("exp", Math::exp);
    function("log", Math::log);
    function("sin", Math::sin);
    ALL.put("short-list", () -> shift(100, 3_000_000));
    ALL.put("long-list", () -> shift(20_000, 50_000));
    ALL.put("small-arrays", Operations::smallArrays);
    ALL.put("null-pointers", Operations::nullPointers);
  }

  public static void main(String[] args) {
    if (args.length == 0) ALL.keySet().forEach(System.out::println);
    else System.out.println(ALL.get(args[0]).getAsLong());
  }
}
