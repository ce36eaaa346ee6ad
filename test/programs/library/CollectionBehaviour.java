import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.Stack;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;

/** Seeded operations on every collection, printed so that order, results and exceptions can be compared. */
public class CollectionBehaviour {

  static final Random RANDOM = new Random(5);

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static Object attempt(Callable<Object> action) {
    try {
      return action.call();
    } catch (Exception e) {
      return e.getClass().getName();
    }
  }

  static Object message(Callable<Object> action) {
    try {
      return action.call();
    } catch (Exception e) {
      return e;
    }
  }

  public static void main(String[] args) throws IOException {
    for (int round = 0; round < 4; round++) {
      List<Map<Integer, Integer>> maps = List.of(
        new HashMap<>(),
        new HashMap<>(3),
        new LinkedHashMap<>(4, 0.75f, true),
        new Hashtable<>(),
        new TreeMap<>(),
        new ConcurrentHashMap<>(),
        new ConcurrentHashMap<>(5),
        new ConcurrentSkipListMap<>()
      );
      for (Map<Integer, Integer> map : maps) exercise(map, 20 + round * 60);
    }
    for (List<Integer> list : List.<List<Integer>>of(
      new ArrayList<>(),
      new LinkedList<>(),
      new Vector<>(),
      new CopyOnWriteArrayList<>()
    ))
      exercise(list);
    for (Queue<Integer> queue : List.<Queue<Integer>>of(
      new ArrayDeque<>(),
      new PriorityQueue<>(),
      new LinkedList<>(),
      new LinkedBlockingDeque<>()
    ))
      exercise(queue);
    shiftLongLists();
    navigation();
    messages();
    algorithms();
    bitSets();
    properties();
  }

  /** Long enough that our ArrayList stops keeping its elements in order. */
  @SuppressWarnings("unchecked")
  static void shiftLongLists() {
    ArrayList<Integer> list = new ArrayList<>();
    long hash = 0;
    for (int step = 0; step < 6000; step++) {
      while (list.size() < 100) list.add(RANDOM.nextInt(9) == 0 ? null : RANDOM.nextInt(200));
      int at = RANDOM.nextInt(list.size() - 5);
      Integer value = RANDOM.nextInt(200);
      Object result = null;
      switch (RANDOM.nextInt(step % 50 == 0 ? 16 : 11)) {
        case 0, 1 -> list.add(at, value);
        case 2 -> result = list.remove(at);
        case 3 -> result = list.remove(value);
        case 4 -> result = list.set(at, value);
        case 5 -> result = list.addAll(at, Arrays.asList(value, null, at));
        case 6 -> list.subList(at, at + 3).clear();
        case 7 -> result = List.of(list.indexOf(value), list.lastIndexOf(value), list.lastIndexOf(null));
        case 8 -> result = Arrays.hashCode(list.toArray(new Integer[at * 2])) + Arrays.hashCode(list.toArray());
        case 9 -> result = list.addAll(List.of(value, at));
        case 10 -> result = list.stream().skip(at).map(String::valueOf).findFirst();
        case 11 -> list.sort(Comparator.nullsFirst(Comparator.naturalOrder()));
        case 12 -> result = list.removeIf(each -> each != null && each % 7 == value % 7);
        case 13 -> list.trimToSize();
        case 14 -> list = (ArrayList<Integer>) list.clone();
        default -> list.clear();
      }
      hash = hash * 31 + list.hashCode() + Objects.hashCode(result);
    }
    show(hash, list);
  }

  static void exercise(Map<Integer, Integer> map, int steps) {
    List<Object> results = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      int key = RANDOM.nextInt(300) * 7919;
      results.add(
        switch (RANDOM.nextInt(7)) {
          case 0 -> map.remove(key);
          case 1 -> map.merge(key, i, Integer::sum);
          case 2 -> map.computeIfAbsent(key, k -> k % 10);
          case 3 -> map.putIfAbsent(key, i);
          case 4 -> map.get(key);
          default -> map.put(key, i);
        }
      );
    }
    map.values().removeIf(value -> value % 5 == 0);
    show(
      results.hashCode(),
      map,
      map.hashCode(),
      new HashMap<>(map).keySet(),
      new HashSet<>(map.keySet()),
      new ConcurrentHashMap<>(map).keySet()
    );
    StringBuilder visited = new StringBuilder();
    map.forEach((key, value) -> visited.append(value).append(' '));
    show(
      visited,
      attempt(() -> {
        for (int key : map.keySet()) map.remove(key);
        return map;
      })
    );
  }

  static void exercise(List<Integer> list) {
    for (int i = 0; i < 60; i++) {
      int index = RANDOM.nextInt(list.size() + 2);
      int value = RANDOM.nextInt(30);
      int operation = RANDOM.nextInt(6);
      System.out.print(
        attempt(
          () ->
            switch (operation) {
              case 0 -> list.remove(index);
              case 1 -> list.set(index, value);
              case 2 -> list.addAll(index, List.of(value, index));
              case 3 -> list.lastIndexOf(value);
              default -> list.add(value);
            }
        ) + " "
      );
    }
    list.subList(2, 5).clear();
    list.subList(1, 8).sort(null);
    list.removeIf(value -> value % 4 == 0);
    show(
      list,
      list.hashCode(),
      list.toArray(new Integer[0]),
      attempt(() -> {
        for (int value : list) list.add(value);
        return list.size();
      })
    );
  }

  static void exercise(Queue<Integer> queue) {
    for (int i = 0; i < 120; i++) {
      if (RANDOM.nextInt(3) == 0) {
        queue.poll();
      } else {
        queue.offer(RANDOM.nextInt(1000));
      }
    }
    for (Iterator<Integer> cursor = queue.iterator(); cursor.hasNext(); ) {
      if (cursor.next() % 3 == 0) cursor.remove();
    }
    show(
      queue,
      queue.peek(),
      queue.removeIf(value -> value % 4 == 0),
      queue.toString(),
      new PriorityQueue<>(new ArrayList<>(queue))
    );
  }

  static void navigation() {
    TreeSet<Integer> set = new TreeSet<>();
    for (int i = 0; i < 30; i++) set.add(RANDOM.nextInt(50));
    for (int i = 0; i < 40; i++) {
      int low = RANDOM.nextInt(25);
      int high = 25 + RANDOM.nextInt(25);
      int key = RANDOM.nextInt(50);
      NavigableSet<Integer> range = set.subSet(low, RANDOM.nextBoolean(), high, RANDOM.nextBoolean());
      NavigableSet<Integer> view = i % 2 == 0 ? range : range.descendingSet();
      show(
        view.toString(),
        view.lower(key),
        view.floor(key),
        view.ceiling(key),
        view.higher(key),
        message(() -> view.headSet(key).toString()),
        message(() -> view.tailSet(key, true).size()),
        message(() -> view.add(key)),
        view.pollLast()
      );
    }
  }

  static void messages() {
    List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
    show(
      message(() -> list.get(3)),
      message(() -> list.subList(2, 1)),
      message(() -> list.listIterator(5)),
      message(() -> new LinkedList<>(list).get(3)),
      message(() -> new Vector<>(list).elementAt(3))
    );
    show(
      message(() -> List.of(1).add(2)),
      message(() -> List.of(1, 2).get(2)),
      message(() -> Set.of(1, 1)),
      message(() -> Map.of(1, 2, 1, 3)),
      message(() -> Arrays.asList(1).remove(0)),
      message(() -> new Stack<>().pop()),
      message(() -> Optional.empty().get())
    );
    show(
      attempt(() -> new TreeSet<>().add(new Object())),
      attempt(() -> new Hashtable<>().put(1, null)),
      attempt(() -> new ArrayDeque<>().pop()),
      attempt(() ->
        Collections.unmodifiableMap(new HashMap<>(Map.of(1, 2)))
          .entrySet()
          .iterator()
          .next()
          .setValue(3)
      )
    );
  }

  static void algorithms() {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 70; i++) words.add(Integer.toString(RANDOM.nextInt(3000), 36));
    Collections.shuffle(words, RANDOM);
    Collections.rotate(words, -3);
    words.sort(
      Comparator.comparing(String::length)
        .reversed()
        .thenComparing(word -> word.charAt(0))
    );
    show(words, Collections.max(words), Collections.indexOfSubList(words, words.subList(4, 6)));
    double[] doubles = { 3, Double.NaN, 0, -0.0, -1 };
    long[] longs = { 5, Long.MIN_VALUE, -1 };
    Arrays.sort(doubles);
    Arrays.sort(longs);
    Object[] kinds = {
      new boolean[] { true },
      new byte[] { -1 },
      new char[] { 'a' },
      new short[] { 2 },
      new float[] { -0f },
    };
    show(Arrays.deepHashCode(kinds), Arrays.deepEquals(kinds, kinds.clone()));
    show(Objects.deepEquals(new int[1], new long[1]));
    for (Collection<Integer> each : List.of(new ArrayDeque<Integer>(), new Vector<Integer>())) {
      for (int i = 0; i < 20; i++) each.add(i);
      show(each.removeIf(n -> n % 3 == 0), each.removeAll(List.of(1, 19)), each.retainAll(List.of(2, 4, 17)), each);
      show(each.add(5), each.removeIf(n -> n > 99), each);
    }
    show(
      doubles,
      longs,
      Arrays.binarySearch(doubles, 2),
      Arrays.deepHashCode(new Object[] { doubles, longs }),
      Arrays.copyOfRange(longs, 1, 5)
    );
    EnumMap<TimeUnit, Integer> units = new EnumMap<>(Map.of(TimeUnit.DAYS, 1, TimeUnit.SECONDS, 2));
    show(
      units,
      EnumSet.complementOf(EnumSet.range(TimeUnit.MICROSECONDS, TimeUnit.MINUTES)),
      Collections.list(new StringTokenizer("a, b;;c", ",;", true))
    );
    Map<String, Integer> identity = new IdentityHashMap<>();
    Map<String, Integer> weak = new WeakHashMap<>();
    String[] keys = { "k", new String("k"), null };
    for (String key : keys) {
      identity.merge(key, 1, Integer::sum);
      weak.merge(key, 1, Integer::sum);
    }
    show(identity.size(), weak.size(), weak.get(keys[1]), weak.keySet().contains(null));
  }

  static void bitSets() {
    BitSet all = new BitSet();
    for (int i = 0; i < 15; i++) {
      int from = RANDOM.nextInt(130);
      int to = from + RANDOM.nextInt(70);
      BitSet bits = new BitSet();
      bits.set(from, to);
      all.xor(bits);
      all.flip(to);
      all.clear(from / 2, from / 2 + 3);
      show(
        all.toLongArray(),
        all.length(),
        all.hashCode(),
        all.nextClearBit(from),
        all.previousSetBit(to),
        all.get(from, to).cardinality()
      );
    }
  }

  static void properties() throws IOException {
    Properties settings = new Properties();
    settings.load(
      new StringReader("# note\na=1\n b : two words \nlong\\ key\\:=x\\\n   y\\u00e9\\t\nempty\nport 80\n")
    );
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    settings.store(stored, null);
    show(
      settings.toString().replace('\u00e9', 'e'),
      settings.stringPropertyNames(),
      Collections.list(settings.propertyNames()),
      stored.toString().split("\n", 2)[1]
    );
  }
}
