import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Exchanger;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.Phaser;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.LongStream;

/** Pools, futures, locks and queues, arranged so that the output does not depend on scheduling. */
public class ConcurrentBehaviour {

  static int guarded;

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

  public static void main(String[] args) throws Exception {
    pools();
    handOver();
    stages();
    scheduling();
    show(new ForkJoinPool(3).invoke(new Sum(0, 5000)), new Sum(0, 100).invoke());
  }

  static void pools() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    ReentrantLock lock = new ReentrantLock(true);
    ReadWriteLock pair = new ReentrantReadWriteLock();
    Semaphore permits = new Semaphore(2);
    AtomicLong total = new AtomicLong();
    Map<Integer, Integer> counts = new ConcurrentHashMap<>();
    CyclicBarrier barrier = new CyclicBarrier(4, () -> show("all arrived"));
    Phaser phaser = new Phaser(4);
    Callable<Integer> job = () -> {
      barrier.await();
      for (int i = 0; i < 200; i++) {
        permits.acquire();
        lock.lock();
        int seen = guarded;
        Thread.yield();
        guarded = seen + 1;
        lock.unlock();
        permits.release();
        Lock side = i % 5 == 0 ? pair.writeLock() : pair.readLock();
        side.lock();
        total.addAndGet(i);
        Thread.yield();
        side.unlock();
        counts.merge(i % 3, 1, Integer::sum);
      }
      return phaser.arriveAndAwaitAdvance();
    };
    for (Future<Integer> future : pool.invokeAll(Collections.nCopies(4, job))) show(future.get());
    show(guarded, total, counts, attempt(() -> pool.submit(() -> Integer.parseInt("x")).get()));
    CountDownLatch started = new CountDownLatch(1);
    Future<Object> sleeper = pool.submit(() -> {
      started.countDown();
      Thread.sleep(60000);
      return null;
    });
    started.await();
    show(attempt(() -> sleeper.get(5, TimeUnit.MILLISECONDS)), sleeper.cancel(true), attempt(sleeper::get));
    pool.shutdown();
    show(pool.awaitTermination(20, TimeUnit.SECONDS), attempt(() -> pool.submit(job)).getClass());
  }

  static void handOver() throws Exception {
    ExecutorService pool = Executors.newCachedThreadPool();
    for (BlockingQueue<Integer> queue : List.<BlockingQueue<Integer>>of(
      new ArrayBlockingQueue<>(2),
      new SynchronousQueue<>(),
      new LinkedBlockingDeque<>(1)
    )) {
      pool.submit(() -> {
        for (int i = 0; i < 5; i++) queue.put(i);
        return null;
      });
      show(queue.take(), queue.take(), queue.take(), queue.take(), queue.take(), queue.poll(2, TimeUnit.MILLISECONDS));
    }
    Lock lock = new ReentrantLock();
    Condition ready = lock.newCondition();
    lock.lock();
    pool.execute(() -> {
      lock.lock();
      guarded = -1;
      ready.signal();
      lock.unlock();
    });
    while (guarded >= 0) ready.await();
    lock.unlock();
    Exchanger<String> exchanger = new Exchanger<>();
    Future<String> other = pool.submit(() -> exchanger.exchange("theirs"));
    show(exchanger.exchange("ours"), other.get(), attempt(() -> ready.await(1, TimeUnit.SECONDS)), pool.shutdownNow());
    ThreadLocal<String> inherited = new InheritableThreadLocal<>();
    inherited.set("parent");
    Thread child = new Thread(() -> {
      LockSupport.park();
      show(inherited.get());
    });
    child.start();
    LockSupport.unpark(child);
    child.join();
  }

  static void stages() {
    CompletableFuture<Integer> source = new CompletableFuture<>();
    source.thenAccept(value -> show("first", value)).thenRun(() -> show("after first"));
    source.thenAccept(value -> show("second", value));
    CompletableFuture<Integer> chain = source;
    for (int i = 0; i < 20000; i++) chain = chain.thenApply(value -> value + 1);
    source.complete(1);
    CompletableFuture<Integer> failed = CompletableFuture.supplyAsync(() -> Integer.parseInt("y"));
    show(
      chain.join(),
      attempt(failed::join),
      attempt(failed::get),
      failed.handle((value, failure) -> failure.getClass()).join(),
      attempt(() -> CompletableFuture.allOf(source, failed).join())
    );
    show(
      source
        .thenCombineAsync(failed.exceptionally(failure -> 5), Integer::sum)
        .thenCompose(value -> CompletableFuture.supplyAsync(() -> value * 2))
        .join(),
      attempt(() -> new CompletableFuture<>().orTimeout(5, TimeUnit.MILLISECONDS).join())
    );
  }

  static void scheduling() throws Exception {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    CountDownLatch ticks = new CountDownLatch(3);
    Future<?> ticking = timer.scheduleAtFixedRate(ticks::countDown, 0, 2, TimeUnit.MILLISECONDS);
    ticks.await();
    Future<String> late = timer.schedule(() -> "late", 20, TimeUnit.MILLISECONDS);
    timer.shutdown();
    show(late.get(), timer.awaitTermination(20, TimeUnit.SECONDS), ticking.isCancelled());
    Timer old = new Timer();
    CountDownLatch done = new CountDownLatch(1);
    old.schedule(
      new TimerTask() {
        public void run() {
          show(Thread.currentThread().getName());
          old.cancel();
          done.countDown();
        }
      },
      5
    );
    done.await();
  }

  static class Sum extends RecursiveTask<Long> {

    final int from;
    final int to;

    Sum(int from, int to) {
      this.from = from;
      this.to = to;
    }

    protected Long compute() {
      if (to - from < 10) return LongStream.range(from, to).sum();
      Sum left = new Sum(from, (from + to) / 2);
      left.fork();
      return new Sum(left.to, to).compute() + left.join();
    }
  }
}
