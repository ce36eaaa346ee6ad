import java.io.*;
import java.util.*;
import java.util.concurrent.*;

/** Large collections agree with a model, and need few calls of their elements' methods. */
public class GrowthBehaviour {

  static long calls;

  static class Plain {

    final int number;

    Plain(int number) {
      this.number = number;
    }

    public int hashCode() {
      return ((number % 3) << 24) | ((number % 3) << 8);
    }

    public boolean equals(Object other) {
      calls++;
      return other instanceof Plain && ((Plain) other).number == number;
    }
  }

  static class Ordered extends Plain implements Comparable<Ordered> {

    Ordered(int number) {
      super(number);
    }

    public int compareTo(Ordered other) {
      calls++;
      return Integer.compare(number, other.number);
    }
  }

  static void collide(Map<Plain, Integer> map, int range, boolean mixed) {
    Random random = new Random(1);
    long digest = 0;
    calls = 0;
    for (int i = 0; i < range * 4; i++) {
      int number = random.nextInt(range);
      Plain key = mixed && number % 2 == 0 ? new Plain(number) : new Ordered(number);
      int choice = random.nextInt(5);
      Integer result =
        choice == 0
          ? map.remove(key)
          : choice == 1
            ? map.get(key)
            : choice == 2
              ? map.merge(key, 1, Integer::sum)
              : map.put(key, i);
      digest = digest * 31 + Objects.hashCode(result);
    }
    map.values().removeIf(value -> value % 2 == 0);
    for (Map.Entry<Plain, Integer> entry : map.entrySet())
      digest += entry.getKey().number * (long) map.get(entry.getKey());
    System.out.println(map.size() + " " + digest + (mixed ? "" : " few calls: " + (calls < range * 500L)));
    map.clear();
    System.out.println(map.get(new Ordered(1)));
  }

  static void walk(Deque<Plain> deque) throws Exception {
    for (int i = 0; i < 5000; i++) deque.add(new Plain(i));
    calls = 0;
    for (Iterator<Plain> it = deque.iterator(); it.hasNext(); ) if (it.next().number % 1000 != 0) it.remove();
    System.out.print("no search: " + (calls == 0));
    Iterator<Plain> forward = deque.iterator();
    Iterator<Plain> backward = deque.descendingIterator();
    deque.poll();
    deque.poll();
    deque.pollLast();
    deque.add(new Plain(-1));
    forward.forEachRemaining(each -> System.out.print(" " + each.number));
    System.out.println(" " + backward.next().number);
  }

  static void lists() {
    List<Integer> linked = new LinkedList<>() {
      public Integer get(int index) {
        calls++;
        return super.get(index);
      }
    };
    for (int i = 0; i < 1000; i++) linked.add(i);
    calls = 0;
    List<Integer> part = linked.subList(100, 900).subList(100, 700);
    part.removeIf(value -> value % 3 == 0);
    part.addAll(5, List.of(-1, -2));
    part.listIterator(7).add(-3);
    System.out.println(part.hashCode() + " " + part.lastIndexOf(-1) + " " + linked.size() + " " + calls);
  }

  static void cancel() {
    ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(1);
    pool.setRemoveOnCancelPolicy(true);
    List<Future<?>> tasks = new ArrayList<>();
    for (int i = 0; i < 40; i++) tasks.add(pool.schedule(() -> {}, 1 + ((i * 17) % 40), TimeUnit.HOURS));
    for (int i = 0; i < 40; i += 3) tasks.get(i).cancel(false);
    for (Runnable task : pool.getQueue()) System.out.print(tasks.indexOf(task) + " ");
    System.out.println(pool.shutdownNow().size());
  }

  static void bits() {
    Random random = new Random(2);
    BitSet[] sets = { new BitSet(), new BitSet() };
    long digest = 0;
    for (int i = 0; i < 20_000; i++) {
      BitSet set = sets[i & 1],
        other = sets[~i & 1];
      int at = random.nextInt(1 << random.nextInt(10));
      switch (random.nextInt(9)) {
        case 0 -> set.and(other);
        case 1 -> set.andNot(other);
        case 2 -> set.xor(other);
        case 3 -> set.clear(at, 600);
        case 4 -> set.flip(at, at + 40);
        case 5 -> set.clear();
        default -> set.set(at);
      }
      digest =
        digest * 31 +
        set.length() +
        set.nextSetBit(at) +
        set.hashCode() +
        (set.intersects(other) ? 1 : 0) +
        (set.isEmpty() ? 2 : 0);
    }
    System.out.println(digest);
  }

  static void handOver(BlockingQueue<Integer> queue) throws Exception {
    ExecutorService pool = Executors.newCachedThreadPool();
    List<Future<Integer>> sums = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      boolean takes = i >= 10 && i < 30;
      sums.add(
        pool.submit(() -> {
          int sum = 0;
          for (int j = 0; j < 50; j++) if (takes) sum += queue.take();
          else queue.put(j);
          return sum;
        })
      );
    }
    int total = 0;
    for (Future<Integer> sum : sums) total += sum.get();
    pool.shutdown();
    System.out.println(total + " " + pool.awaitTermination(1, TimeUnit.MINUTES));
  }

  public static void main(String[] args) throws Exception {
    for (boolean mixed : new boolean[] { false, true }) {
      collide(new HashMap<>(), mixed ? 600 : 6000, mixed);
      collide(new LinkedHashMap<>(), mixed ? 600 : 6000, mixed);
      collide(new ConcurrentHashMap<>(), mixed ? 600 : 6000, mixed);
    }
    walk(new ConcurrentLinkedDeque<>());
    walk(new LinkedBlockingDeque<>());
    lists();
    cancel();
    bits();
    handOver(new ArrayBlockingQueue<>(1));
    handOver(new LinkedTransferQueue<>());
    handOver(new SynchronousQueue<>());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(new LinkedBlockingQueue<>(List.of(1, 2, 3)));
    System.out.println(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }
}
