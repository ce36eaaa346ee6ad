import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.StampedLock;

/** The parts that programs build their own locks, counters and pipelines from. */
public class SynchronizerBehaviour {

  static long total;
  volatile int count;
  String name = "a";

  static class Mutex extends AbstractQueuedSynchronizer {

    final Condition changed = new ConditionObject();

    protected boolean tryAcquire(int amount) {
      return compareAndSetState(0, 1);
    }

    protected boolean tryRelease(int amount) {
      return compareAndSetState(1, 0);
    }

    protected boolean isHeldExclusively() {
      return getState() == 1;
    }
  }

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static Thread start(Runnable work) {
    Thread thread = new Thread(work);
    thread.start();
    return thread;
  }

  static void variables() throws Exception {
    SynchronizerBehaviour object = new SynchronizerBehaviour();
    VarHandle count = MethodHandles.lookup().findVarHandle(SynchronizerBehaviour.class, "count", int.class);
    Runnable counting = () -> {
      for (int i = 0; i < 20_000; i++) count.getAndAdd(object, 1);
    };
    for (Thread each : List.of(start(counting), start(counting))) each.join();
    show(count.compareAndSet(object, 1, 2), (int) count.compareAndExchange(object, 40_000, 6), count.varType());
    show((int) count.getAndBitwiseXor(object, 3), (long) count.getVolatile(object));
    VarHandle name = MethodHandles.lookup().findVarHandle(SynchronizerBehaviour.class, "name", String.class);
    show(name.compareAndSet(object, new String("a"), "b"), name.compareAndSet(object, "a", "c"), object.name);
    MethodHandles.lookup().findStaticVarHandle(SynchronizerBehaviour.class, "total", long.class).setRelease(7);
    double[] numbers = { 1, 2 };
    MethodHandles.arrayElementVarHandle(double[].class).getAndAdd(numbers, 1, 0.5);
    byte[] bytes = new byte[6];
    VarHandle view = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    view.set(bytes, 1, 0x01020304);
    show(total, numbers, bytes, (int) view.get(bytes, 2));
  }

  static void locks() throws Exception {
    Mutex mutex = new Mutex();
    mutex.acquire(1);
    show(mutex.changed.await(5, TimeUnit.MILLISECONDS));
    start(() -> {
      mutex.acquire(1);
      mutex.changed.signal();
      mutex.release(1);
    });
    show(mutex.changed.await(20, TimeUnit.SECONDS), mutex.isHeldExclusively());
    StampedLock lock = new StampedLock();
    long stamp = lock.writeLockInterruptibly();
    show(lock.tryReadLock(5, TimeUnit.MILLISECONDS));
    stamp = lock.tryConvertToReadLock(stamp);
    show(lock.isWriteLocked(), lock.isReadLocked());
    show(lock.validate(lock.tryConvertToOptimisticRead(stamp)), lock.isReadLocked());
  }

  static void transfers() throws Exception {
    LinkedTransferQueue<String> queue = new LinkedTransferQueue<>();
    show(queue.tryTransfer("a"), queue.tryTransfer("b", 5, TimeUnit.MILLISECONDS), queue);
    CompletableFuture<String> taken = new CompletableFuture<>();
    start(() -> {
      try {
        taken.complete(queue.take());
      } catch (InterruptedException e) {
        taken.completeExceptionally(e);
      }
    });
    queue.transfer("c");
    show(queue.size(), taken.get());
  }

  static void publishing() throws Exception {
    List<Object> heard = new ArrayList<>();
    CompletableFuture<Object> ended = new CompletableFuture<>();
    CompletableFuture<Void> failing;
    try (SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>(ForkJoinPool.commonPool(), 3)) {
      publisher.subscribe(
        new Flow.Subscriber<Integer>() {
          Flow.Subscription subscription;

          public void onSubscribe(Flow.Subscription given) {
            (subscription = given).request(1);
          }

          public void onError(Throwable failure) {
            ended.complete(failure);
          }

          public void onComplete() {
            ended.complete("complete");
          }

          public void onNext(Integer item) {
            heard.add(item);
            subscription.request(1);
          }
        }
      );
      failing = publisher.consume(item -> show(10 / (item * 0)));
      for (int i = 0; i < 20; i++) publisher.submit(i);
      show(publisher.getMaxBufferCapacity());
    }
    show(ended.get(), heard, failing.handle((result, failure) -> failure).get());
  }

  public static void main(String[] args) throws Exception {
    variables();
    locks();
    transfers();
    publishing();
  }
}
