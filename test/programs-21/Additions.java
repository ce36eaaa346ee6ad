import java.lang.reflect.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** What Java 18 to 21 added to our own classes. */
public class Additions {

  static void print(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  public static void main(String[] args) throws Exception {
    AtomicLong total = new AtomicLong();
    try (ExecutorService each = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 0; i < 20_000; i++) {
        int number = i;
        each.submit(() -> {
          Thread.sleep(Duration.ofMillis(20));
          return total.addAndGet(Thread.currentThread().isVirtual() ? number : -1);
        });
      }
    }
    ThreadFactory factory = Thread.ofVirtual().name("worker-", 7).factory();
    Thread first = factory.newThread(() -> {});
    first.start();
    print(
      total,
      first.getName(),
      factory.newThread(() -> {}).getName(),
      first.isDaemon(),
      first.join(Duration.ofSeconds(10))
    );
    print(
      Thread.ofPlatform()
        .daemon()
        .priority(3)
        .name("p")
        .unstarted(() -> {})
        .getPriority()
    );
    Future<Integer> failed = CompletableFuture.failedFuture(new Error("no"));
    print(failed.state(), failed.exceptionNow(), CompletableFuture.completedFuture(1).resultNow());
    print(
      Math.ceilMod(7, 3),
      Math.ceilMod(-7L, 3),
      Math.unsignedMultiplyHigh(-1, -3),
      Integer.compress(0xcafebabe, 0xff00fff0),
      Long.expand(0xcabab, 0xff00fff0L << 20)
    );
    for (float value : new float[] {
      0.1f,
      -65504,
      65520,
      6e-8f,
      2.9e-8f,
      1.00048828125f,
      Float.NEGATIVE_INFINITY,
      -0f,
    })
      print(Float.floatToFloat16(value), Float.float16ToFloat(Float.floatToFloat16(value)));
    print(
      "a::b:c::".splitWithDelimiters(":+", 0),
      "a:b:c".splitWithDelimiters(":", 2),
      "abcabc".indexOf("c", 3, 6),
      "abcabc".indexOf('c', 3, 5)
    );
    print(
      Character.isEmoji(0x1f600),
      Character.UnicodeBlock.of(0x11f00),
      Additions.class.accessFlags(),
      Additions.class.getDeclaredMethod("print", Object[].class).accessFlags()
    );
  }
}
