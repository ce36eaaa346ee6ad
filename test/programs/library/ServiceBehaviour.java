import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

/** Logging, resource bundles, field updaters, a program's own synchroniser, and the last bit of Math's functions. */
public class ServiceBehaviour {

  volatile int hits;

  public static class Words extends ListResourceBundle {

    protected Object[][] getContents() {
      return new Object[][] { { "yes", "yes" }, { "no", "no" } };
    }
  }

  public static class Words_de extends ListResourceBundle {

    protected Object[][] getContents() {
      return new Object[][] { { "yes", "ja" } };
    }
  }

  static class Latch extends AbstractQueuedSynchronizer {

    protected int tryAcquireShared(int ignored) {
      return getState() - 1;
    }

    protected boolean tryReleaseShared(int ignored) {
      return compareAndSetState(0, 1);
    }
  }

  public static void main(String[] args) throws Exception {
    System.setProperty("java.util.logging.SimpleFormatter.format", "%2$s %3$s %4$s %5$s%n");
    Handler handler = new StreamHandler(System.out, new SimpleFormatter());
    Logger parent = Logger.getLogger("app");
    parent.setUseParentHandlers(false);
    parent.addHandler(handler);
    Logger child = Logger.getLogger("app.part");
    child.fine("hidden");
    child.log(Level.WARNING, "{0} left", 3);
    handler.flush();
    ResourceBundle words = ResourceBundle.getBundle("ServiceBehaviour$Words", Locale.GERMANY);
    System.out.println(
      words.getString("yes") + " " + words.getString("no") + " " + words.getLocale() + " " + words.keySet()
    );
    ServiceBehaviour target = new ServiceBehaviour();
    Latch latch = new Latch();
    new Thread(() -> {
      AtomicIntegerFieldUpdater.newUpdater(ServiceBehaviour.class, "hits").addAndGet(target, 4);
      latch.releaseShared(1);
    }).start();
    latch.acquireShared(1);
    System.out.println(target.hits);
    for (int n = -20; n <= 22; n++) System.out.println(
      Math.pow(10, n) + " " + Math.pow(-3, Math.abs(n)) + " " + Math.log10(Math.pow(10, n))
    );
  }
}
