import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Streams and collectors: results, laziness and the order of side effects. */
public class StreamBehaviour {

  static final List<String> WORDS = List.of("pear", "fig", "apple", "plum", "fig", "cherry", "kiwi");

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static Object attempt(Callable<Object> action) {
    try {
      return action.call();
    } catch (Exception e) {
      return e;
    }
  }

  public static void main(String[] args) {
    laziness();
    primitives();
    collectors();
  }

  static void laziness() {
    show(
      WORDS.stream()
        .peek(System.out::println)
        .filter(word -> word.length() > 3)
        .flatMap(word -> word.chars().boxed())
        .peek(System.out::println)
        .skip(2)
        .limit(4)
        .toList()
    );
    show(
      WORDS.stream().peek(System.out::println).count(),
      WORDS.stream()
        .distinct()
        .sorted(Comparator.reverseOrder())
        .dropWhile(word -> word.startsWith("p"))
        .toArray(String[]::new)
    );
    show(
      Stream.iterate(1, x -> x * 3)
        .takeWhile(x -> x < 100)
        .toList(),
      Stream.concat(Stream.of(1), Stream.generate(() -> 2))
        .limit(3)
        .reduce(Integer::sum),
      Stream.of(1, 2)
        .<Integer>mapMulti((x, sink) -> sink.accept(-x))
        .toList()
    );
    Stream<String> once = WORDS.stream().onClose(() -> System.out.println("closed"));
    show(once.allMatch(word -> word.length() > 2), attempt(once::count));
    once.close();
  }

  static void primitives() {
    show(
      IntStream.rangeClosed(1, 20)
        .asLongStream()
        .reduce(1, (a, b) -> a * b),
      IntStream.of(3, 1, 2).sorted().toArray(),
      IntStream.empty().average(),
      LongStream.range(0, 9).parallel().summaryStatistics(),
      DoubleStream.generate(() -> 0.1)
        .limit(10)
        .sum(),
      Arrays.stream(new double[] { 1, 2.5 }).summaryStatistics(),
      IntStream.range(0, 3)
        .flatMap(x -> IntStream.range(0, x))
        .iterator()
        .nextInt()
    );
  }

  static void collectors() {
    show(
      WORDS.stream().collect(Collectors.groupingBy(word -> word.charAt(0))),
      WORDS.stream().collect(
        Collectors.groupingBy(
          String::length,
          TreeMap::new,
          Collectors.mapping(String::toUpperCase, Collectors.joining("+", "<", ">"))
        )
      )
    );
    show(
      WORDS.stream().collect(Collectors.partitioningBy(String::isEmpty, Collectors.counting())),
      WORDS.stream().collect(Collectors.toSet()),
      WORDS.stream().collect(Collectors.toMap(word -> word, String::length, Integer::sum)),
      attempt(() -> WORDS.stream().collect(Collectors.toMap(word -> word, String::length)))
    );
    String both = WORDS.stream().collect(
      Collectors.teeing(
        Collectors.averagingInt(String::length),
        Collectors.maxBy(Comparator.<String>naturalOrder()),
        (mean, last) -> mean + " " + last
      )
    );
    show(both, WORDS.stream().collect(Collectors.summingDouble(word -> word.length() * 0.1)));
  }
}
