import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.*;

/** Classes, initialisation, lambdas, records, enums and switches. */
public class Language {

  static <T> T say(T value) {
    System.out.println(value);
    return value;
  }

  interface Plain {
    int ID = say(1);
  }

  interface WithDefault {
    int ID = say(2);

    default String who() {
      return "default " + secret();
    }

    private int secret() {
      return 4;
    }
  }

  interface Refined extends WithDefault {
    default String who() {
      return "refined " + WithDefault.super.who();
    }
  }

  static class Base {

    static int id = say(3);
    static final int CONSTANT = 9;
    int shadowed = 1;

    String name() {
      return "base";
    }

    Base() {
      say(name());
    }
  }

  static class Derived extends Base implements Plain, WithDefault, Refined {

    static int own = say(4);
    int shadowed = 2;
    String late = "late";

    String name() {
      return super.name() + " " + late;
    }
  }

  static class Cyclic {

    static int a = Other.b + 1;
  }

  static class Other {

    static int b = Cyclic.a + 10;
  }

  enum Planet {
    MERCURY {
      int moons() {
        return 0;
      }
    },
    EARTH,
    MARS;

    int moons() {
      return ordinal();
    }
  }

  sealed interface Shape permits Circle, Box {}

  record Circle(double radius) implements Shape {}

  record Box(
    int w,
    long h,
    float d,
    char c,
    boolean open,
    String label,
    List<Integer> items,
    byte b
  ) implements Shape {}

  record Empty() {}

  interface Generic<T> {
    T make(T seed);
  }

  interface Specific extends Generic<String> {
    String make(String seed);
  }

  static String describe(Object value) {
    if (value instanceof Circle c && c.radius() > 1) return "big " + c;
    return switch (String.valueOf(value)) {
      case "Aa", "BB" -> "colliding";
      case "null" -> "nothing";
      default -> {
        yield "other";
      }
    };
  }

  static int sparse(int key) {
    int n = 0;
    switch (key) {
      case Integer.MIN_VALUE:
        n++;
      case -1:
        n++;
        break;
      case 1000000:
        n += 5;
      default:
        n += 10;
      case 3:
        n += 100;
    }
    return n;
  }

  public static void main(String[] args) {
    say(Base.CONSTANT);
    say(Derived.id);
    Derived derived = new Derived();
    say(derived.who() + derived.shadowed + ((Base) derived).shadowed + Plain.ID + " " + Cyclic.a + " " + Other.b);
    for (Planet planet : Planet.values())
      say(
        planet +
          " " +
          planet.moons() +
          switch (planet) {
            case EARTH -> "!";
            default -> "?";
          }
      );
    say(Planet.valueOf("MARS").compareTo(Planet.MERCURY) + " " + Planet.MERCURY.getDeclaringClass());
    Box box = new Box(1, 1L << 40, 0.1f, 'x', true, null, List.of(1, 2), (byte) -3);
    say(
      box +
        " " +
        box.hashCode() +
        " " +
        box.equals(new Box(1, 1L << 40, 0.1f, 'x', true, null, List.of(1, 2), (byte) -3))
    );
    say(
      new Circle(Double.NaN).equals(new Circle(Double.NaN)) +
        " " +
        new Circle(0.0).equals(new Circle(-0.0)) +
        new Empty() +
        box.equals(null)
    );
    say(describe(new Circle(2)) + describe("BB") + describe(null) + describe(1));
    for (int key : new int[] { Integer.MIN_VALUE, -1, 3, 1000000, 8 }) say(sparse(key));

    long captured = 5_000_000_000L;
    double half = 0.5;
    LongUnaryOperator add = x -> x + captured + (long) (half * 2);
    Function<Integer, Long> widen = add::applyAsLong;
    ToDoubleFunction<String> length = String::length;
    IntFunction<int[]> make = int[]::new;
    Supplier<List<String>> list = ArrayList::new;
    IntFunction<String> boxed = Language::describe;
    BinaryOperator<Long> sum = Long::sum;
    ToLongFunction<Character> code = Character::charValue;
    Consumer<String> discards = String::length;
    Specific bridged = seed -> seed + "!";
    Runnable marked = (Runnable & Serializable) () -> {};
    discards.accept("x");
    say(widen.apply(-7) + " " + length.applyAsDouble("four") + make.apply(3).length + list.get() + boxed.apply(1));
    say(
      sum.apply(captured, captured) +
        " " +
        code.applyAsLong('a') +
        ((Generic<String>) bridged).make("b") +
        (marked instanceof Serializable)
    );

    Object silent = new Object() {
      public String toString() {
        return null;
      }
    };
    char c = 'c';
    byte b = 1;
    say("\u0001" + c + b + 1.0f + half + captured + true + null + silent + "\u0002" + (Object) null + (c + b));

    int[][] grid = new int[2][3];
    long[][][] partial = new long[2][1][];
    grid[1][2] += 4;
    long[] longs = { 1, -1 };
    int i = 0;
    longs[i++] <<= 40;
    longs[i] += longs[--i]++;
    say(Arrays.deepToString(grid) + Arrays.deepToString(partial) + Arrays.toString(longs.clone()) + i + longs.length);
    Object array = grid;
    say(
      (array instanceof Object[]) +
        " " +
        (array instanceof int[]) +
        (array instanceof Cloneable[]) +
        (array instanceof Serializable)
    );
    say(
      array.equals(grid) +
        " " +
        (array.hashCode() == System.identityHashCode(grid)) +
        array.toString().startsWith("[[I@") +
        longs.getClass()
    );
    say(("a" + c == "ac") + " " + (("a" + c).intern() == "ac") + (Integer.valueOf(127) == Integer.valueOf(127)));
  }
}
