package eve.ui;

import eve.sys.mThread;
import evemaker.screen.Identity;
import evemaker.screen.NativeWindow;
import evemaker.screen.Platform;
import evemaker.screen.Surface;

/** The pictures that a built program shows until its first window opens. */
final class Splash implements Runnable {

  private static final String FOLDER = "META-INF/splash/";
  private static final int MILLIS_EACH = 1500;
  private static NativeWindow window;
  private static boolean over;

  private Splash() {}

  static synchronized void show() {
    if (over || window != null) return;
    Surface first = picture(1);
    if (first == null) return;
    int[] screen = Platform.get().screenSize();
    window = Platform.get().newWindow(first.width(), first.height(), 0, null);
    window.setBounds((screen[0] - first.width()) / 2, (screen[1] - first.height()) / 2, first.width(), first.height());
    byte[] title = read("title.txt");
    window.setClassName(Identity.name());
    if (title != null) window.setTitle(new String(title, java.nio.charset.StandardCharsets.UTF_8));
    paint(first);
    window.setVisible(true);
    Thread changer = new Thread(new Splash(), "Splash");
    changer.setDaemon(true);
    changer.start();
  }

  static synchronized void close() {
    over = true;
    if (window != null) window.close();
    window = null;
  }

  private static synchronized boolean paint(Surface picture) {
    if (window == null || picture == null) return false;
    Surface page = window.surface();
    page.fillRect(0, 0, page.width(), page.height(), 0xffffffff);
    page.drawSurface(
      picture,
      0,
      0,
      picture.width(),
      picture.height(),
      (page.width() - picture.width()) / 2,
      (page.height() - picture.height()) / 2,
      picture.width(),
      picture.height(),
      1,
      false
    );
    return true;
  }

  private static Surface picture(int number) {
    byte[] bytes = read(number + ".png");
    return bytes == null ? null : Platform.get().decodeImage(bytes);
  }

  private static byte[] read(String name) {
    return Identity.resource(FOLDER + name);
  }

  public void run() {
    int number = 1;
    do {
      mThread.nap(MILLIS_EACH);
    } while (paint(picture(++number)));
  }
}
