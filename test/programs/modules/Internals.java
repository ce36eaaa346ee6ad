import java.lang.annotation.*;
import java.lang.module.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;
import sun.misc.Unsafe;

/** What libraries reach for below the usual API. */
public class Internals {

  @Retention(RetentionPolicy.RUNTIME)
  @Target({ ElementType.TYPE_USE, ElementType.TYPE_PARAMETER })
  @interface Mark {
    int value();
  }

  static class Thing<@Mark(1) T extends @Mark(2) Number> extends @Mark(3) Object {

    static double shared = 1.5;
    List<@Mark(4) String> names;
    long count = 1;
    byte small;

    @Mark(5)
    int size(@Mark(6) String @Mark(7) [] words) throws @Mark(8) Exception {
      return 0;
    }
  }

  static class Sum extends CountedCompleter<Void> {

    static final java.util.concurrent.atomic.LongAdder TOTAL = new java.util.concurrent.atomic.LongAdder();
    final int from, to;

    Sum(Sum parent, int from, int to) {
      super(parent);
      this.from = from;
      this.to = to;
    }

    public void compute() {
      if (to - from == 1) TOTAL.add(from);
      else {
        addToPendingCount(2);
        new Sum(this, from, (from + to) / 2).fork();
        new Sum(this, (from + to) / 2, to).fork();
      }
      tryComplete();
    }
  }

  static void print(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  public static void main(String[] args) throws Exception {
    unsafe();
    types();
    modules();
    pools();
    print(
      Runtime.Version.parse("17.0.2-ea+8-x").pre(),
      Runtime.Version.parse("9").compareTo(Runtime.Version.parse("9-ea")) > 0
    );
    print(
      Character.getName('é'),
      Character.codePointOf("snowman"),
      Character.getName(0x4e00),
      Character.getDirectionality('א')
    );
    print(
      TimeUnit.DAYS.describeConstable(),
      Character.valueOf('a').describeConstable(),
      int[].class.describeConstable()
    );
    print(
      System.getLogger("a").isLoggable(System.Logger.Level.DEBUG),
      System.getLogger("a").isLoggable(System.Logger.Level.INFO)
    );
  }

  static void unsafe() throws Exception {
    Field theUnsafe = Unsafe.class.getDeclaredField("theUnsafe");
    theUnsafe.setAccessible(true);
    Unsafe unsafe = (Unsafe) theUnsafe.get(null);
    Thing<?> thing = (Thing<?>) unsafe.allocateInstance(Thing.class);
    long count = unsafe.objectFieldOffset(Thing.class.getDeclaredField("count"));
    print(unsafe.getAndAddLong(thing, count, 1L << 40), unsafe.compareAndSwapLong(thing, count, 0, 1), thing.count);
    unsafe.putByte(thing, unsafe.objectFieldOffset(Thing.class.getDeclaredField("small")), (byte) -3);
    Field shared = Thing.class.getDeclaredField("shared");
    print(thing.small, unsafe.getDouble(unsafe.staticFieldBase(shared), unsafe.staticFieldOffset(shared)));
    byte[] bytes = { 1, 2, 3, 4, 5, 6, 7, 8, 9 };
    long address = unsafe.allocateMemory(16);
    unsafe.setMemory(address, 16, (byte) -1);
    unsafe.copyMemory(bytes, Unsafe.ARRAY_BYTE_BASE_OFFSET + 1, null, address + 2, 8);
    address = unsafe.reallocateMemory(address, 32);
    int[] ints = new int[2];
    unsafe.putLong(ints, (long) Unsafe.ARRAY_INT_BASE_OFFSET, unsafe.getLong(address + 1));
    unsafe.freeMemory(address);
    String[] words = { "a", "b" };
    print(
      ints,
      unsafe.getAndSetObject(words, Unsafe.ARRAY_OBJECT_BASE_OFFSET + Unsafe.ARRAY_OBJECT_INDEX_SCALE, "c"),
      words
    );
    Object bare = sun.reflect.ReflectionFactory.getReflectionFactory()
      .newConstructorForSerialization(Thing.class, Object.class.getConstructor())
      .newInstance();
    print(((Thing<?>) bare).count);
  }

  static int[] marks(AnnotatedElement... elements) {
    return Arrays.stream(elements)
      .mapToInt(each -> each.getAnnotation(Mark.class).value())
      .toArray();
  }

  static void types() throws Exception {
    TypeVariable<?> variable = Thing.class.getTypeParameters()[0];
    AnnotatedType names = Thing.class.getDeclaredField("names").getAnnotatedType();
    Method size = Thing.class.getDeclaredMethod("size", String[].class);
    AnnotatedArrayType words = (AnnotatedArrayType) size.getParameters()[0].getAnnotatedType();
    print(
      marks(
        variable,
        variable.getAnnotatedBounds()[0],
        Thing.class.getAnnotatedSuperclass(),
        ((AnnotatedParameterizedType) names).getAnnotatedActualTypeArguments()[0]
      )
    );
    print(
      marks(
        size.getAnnotatedReturnType(),
        words.getAnnotatedGenericComponentType(),
        words,
        size.getAnnotatedExceptionTypes()[0]
      ),
      Thing.class.getNestMembers().length
    );
  }

  static void modules() {
    Module sql = java.sql.Driver.class.getModule();
    print(
      sql,
      sql.isExported("java.sql"),
      sql.isOpen("java.sql"),
      sql.getLayer() == ModuleLayer.boot(),
      Internals.class.getModule().getLayer()
    );
    print(
      Object.class.getModule().isExported("sun.nio.cs"),
      ModuleLayer.boot().findModule("no.such"),
      ModuleFinder.ofSystem().find("java.sql").isPresent()
    );
    print(
      Class.forName(sql, "java.sql.Date"),
      Class.forName(sql, "java.util.Date"),
      ModuleLayer.boot().configuration().findModule("java.base").isPresent()
    );
  }

  static void pools() throws Exception {
    ForkJoinPool pool = new ForkJoinPool(
      3,
      own ->
        new ForkJoinWorkerThread(own) {
          protected void onStart() {
            setName("own");
          }
        },
      null,
      false
    );
    pool.invoke(new Sum(null, 0, 1000));
    print(
      Sum.TOTAL,
      CompletableFuture.supplyAsync(() -> Thread.currentThread().getName(), pool)
        .thenApply(name -> name + "!")
        .get()
    );
    pool.shutdown();
    print(pool.awaitTermination(10, TimeUnit.SECONDS));
    Thread parked = new Thread(() -> LockSupport.park("why"));
    parked.start();
    while (parked.getState() != Thread.State.WAITING) Thread.sleep(1);
    print(LockSupport.getBlocker(parked));
    LockSupport.unpark(parked);
    parked.join();
    ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);
    timer.setContinueExistingPeriodicTasksAfterShutdownPolicy(true);
    CountDownLatch ticks = new CountDownLatch(5);
    timer.scheduleAtFixedRate(ticks::countDown, 0, 2, TimeUnit.MILLISECONDS);
    timer.shutdown();
    ticks.await();
    timer.setContinueExistingPeriodicTasksAfterShutdownPolicy(false);
    print(timer.awaitTermination(10, TimeUnit.SECONDS));
  }
}
