import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;
import java.util.function.*;

/** With no arguments, lists the jobs. With a job and sizes, prints each size, its milliseconds and its result. */
public class Growth {

  interface Job {
    long run(int size) throws Exception;
  }

  static final Map<String, Job> JOBS = new LinkedHashMap<>();
  /** A larger size would take minutes. */
  static final long TOO_SLOW_MS = 3000;

  /** All of these have one hash code. */
  static String colliding(int number) {
    StringBuilder key = new StringBuilder();
    for (int bit = 0; bit < 20; bit++) key.append(((number >> bit) & 1) == 0 ? "Aa" : "BB");
    return key.toString();
  }

  static void map(String name, Supplier<Map<Object, Integer>> create, IntFunction<Object> keyOf) {
    JOBS.put(name, size -> {
      Map<Object, Integer> map = create.get();
      Object[] keys = new Object[size];
      long sum = 0;
      for (int i = 0; i < size; i++) map.put((keys[i] = keyOf.apply(i)), i);
      for (int i = 0; i < size; i++) sum += map.merge(keys[i], 1, Integer::sum);
      for (int i = size - 1; i >= size / 2; i--) sum += map.remove(keys[i]);
      map.values().removeIf(value -> value % 2 == 0);
      return sum + map.size() + keys.length;
    });
  }

  static void queue(String name, IntFunction<Queue<Integer>> create, boolean removesInPlace) {
    JOBS.put(name, size -> {
      Queue<Integer> queue = create.apply(size);
      long sum = 0;
      for (int i = 0; i < size; i++) {
        queue.add(i);
        sum += removesInPlace ? queue.iterator().next() : queue.peek();
      }
      if (removesInPlace) for (Iterator<Integer> it = queue.iterator(); it.hasNext(); ) if (
        it.next() % 2 == 0
      ) it.remove();
      queue.removeIf(value -> value % 3 == 0);
      while (!queue.isEmpty()) sum += queue.poll();
      return sum;
    });
  }

  static void list(String name, Supplier<List<Integer>> create) {
    JOBS.put(name, size -> {
      List<Integer> list = create.get();
      for (int i = 0; i < size; i++) list.add((i * 7919) & 0xfffff);
      list.sort(null);
      Collections.reverse(list);
      list.removeIf(value -> value % 3 == 0);
      list.removeAll(new HashSet<>(list.subList(0, list.size() / 4)));
      list.addAll(0, new ArrayList<>(list));
      list.subList(0, list.size() / 2).clear();
      Collections.shuffle(list, new Random(1));
      return list.hashCode();
    });
  }

  static void builder(String name, ToIntFunction<StringBuilder> step) {
    JOBS.put(name, size -> {
      StringBuilder text = new StringBuilder();
      long sum = 0;
      for (int i = 0; i < size; i++) sum += step.applyAsInt(text.append("a line that is longer than a short piece\n"));
      return sum + text.toString().length();
    });
  }

  /** Has one thread for each 200 of the size. */
  static void contended(String name, Supplier<Callable<?>> create) {
    JOBS.put(name, size -> {
      Callable<?> step = create.get();
      ExecutorService pool = Executors.newCachedThreadPool();
      CountDownLatch start = new CountDownLatch(1);
      List<Future<?>> work = new ArrayList<>();
      for (int i = 0; i < size / 200; i++) work.add(
        pool.submit(() -> {
          start.await();
          for (int turn = 0; turn < 5; turn++) step.call();
          return null;
        })
      );
      start.countDown();
      for (Future<?> each : work) each.get();
      pool.shutdown();
      return work.size();
    });
  }

  static Callable<?> holding(Lock lock) {
    return () -> {
      lock.lock();
      Thread.yield();
      lock.unlock();
      return null;
    };
  }

  static void pool(String name, IntFunction<ExecutorService> create) {
    JOBS.put(name, size -> {
      ThreadPoolExecutor pool = (ThreadPoolExecutor) create.apply(size / 200);
      pool.prestartAllCoreThreads();
      long sum = 0;
      for (int i = 0; i < size / 50; i++) sum += pool.submit(() -> 1).get();
      pool.shutdown();
      return pool.awaitTermination(1, TimeUnit.MINUTES) ? sum : -1;
    });
  }

  static {
    map("HashMap", HashMap::new, i -> i * 31);
    map("HashMap-colliding", HashMap::new, Growth::colliding);
    map("LinkedHashMap-colliding", LinkedHashMap::new, i -> ((long) i << 32) | i);
    map("ConcurrentHashMap", ConcurrentHashMap::new, i -> "key" + i);
    map("ConcurrentHashMap-colliding", ConcurrentHashMap::new, Growth::colliding);
    map("Hashtable", Hashtable::new, i -> i);
    map("TreeMap", TreeMap::new, i -> i);
    map("ConcurrentSkipListMap", ConcurrentSkipListMap::new, i -> i);
    map("IdentityHashMap", IdentityHashMap::new, i -> new Object());
    map("WeakHashMap", WeakHashMap::new, i -> new Object());
    queue("ArrayDeque", size -> new ArrayDeque<>(), false);
    queue("LinkedList-queue", size -> new LinkedList<>(), true);
    queue("PriorityQueue", size -> new PriorityQueue<>(), true);
    queue("PriorityBlockingQueue", size -> new PriorityBlockingQueue<>(), false);
    queue("ArrayBlockingQueue", ArrayBlockingQueue::new, false);
    queue("ConcurrentLinkedQueue", size -> new ConcurrentLinkedQueue<>(), true);
    queue("LinkedBlockingDeque", size -> new LinkedBlockingDeque<>(), true);
    list("ArrayList", ArrayList::new);
    list("LinkedList", LinkedList::new);
    list("Vector", Vector::new);
    builder("builder-indexOf", text -> text.indexOf("\n", text.length() - 2));
    builder("builder-lastIndexOf", text -> text.lastIndexOf("a"));
    builder("builder-charAt", text -> text.charAt(text.length() - 1));
    builder("builder-substring", text -> text.substring(text.length() - 5).length());
    builder("builder-insert", text ->
      text
        .insert(text.length() - 1, '.')
        .deleteCharAt(text.length() - 3)
        .length()
    );
    JOBS.put("BitSet", size -> {
      BitSet bits = new BitSet();
      long sum = 0;
      for (int i = 0; i < size; i++) {
        bits.set(i * 3);
        sum += bits.length() + bits.nextSetBit(i * 3 + 1);
      }
      for (; !bits.isEmpty(); sum++) bits.clear(bits.length() - 1);
      return sum;
    });
    JOBS.put("cancel", size -> {
      ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(1);
      pool.setRemoveOnCancelPolicy(true);
      List<Future<?>> tasks = new ArrayList<>();
      for (int i = 0; i < size; i++) tasks.add(pool.schedule(() -> {}, 1000 + i, TimeUnit.SECONDS));
      for (int i = size - 1; i >= 0; i--) tasks.get(i).cancel(false);
      return pool.shutdownNow().size();
    });
    contended("ReentrantLock", () -> holding(new ReentrantLock()));
    contended("ReentrantLock-fair", () -> holding(new ReentrantLock(true)));
    contended("WriteLock", () -> holding(new ReentrantReadWriteLock().writeLock()));
    contended("bounded-queue", () -> {
      BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(2);
      return () -> {
        queue.put(1);
        Thread.yield();
        return queue.take();
      };
    });
    pool("fixed-pool", Executors::newFixedThreadPool);
    pool("scheduled-pool", Executors::newScheduledThreadPool);
    pool("direct-pool", threads ->
      new ThreadPoolExecutor(threads, Integer.MAX_VALUE, 1, TimeUnit.MINUTES, new SynchronousQueue<>())
    );
  }

  public static void main(String[] args) throws Exception {
    if (args.length == 0) JOBS.keySet().forEach(System.out::println);
    for (int i = 1; i < args.length; i++) {
      long start = System.nanoTime();
      long result = JOBS.get(args[0]).run(Integer.parseInt(args[i]));
      long millis = (System.nanoTime() - start) / 1_000_000;
      System.out.println(args[i] + " " + millis + " " + result);
      if (millis > TOO_SLOW_MS) break;
    }
  }
}
