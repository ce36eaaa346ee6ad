package evemaker.desktop.window;

import evemaker.desktop.Host;
import evemaker.desktop.raster.DrawnTexts;
import evemaker.desktop.raster.PixelSurface;
import evemaker.screen.NativeWindow;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import sun.java2d.InvalidPipeException;
import sun.java2d.SurfaceData;

/** A window's pixels. A thread hands what has changed to the host whenever the threads that draw give way. */
public final class WindowSurface extends PixelSurface {

  private static final BlockingQueue<WindowSurface> CHANGED = new LinkedBlockingQueue<>();
  /** How long the JDK's own loops get to finish, since they do not say when they have. */
  private static final int GRACE_MS = 20;

  static {
    Threads.startDaemon("AWT-Screen", () -> {
      while (true) {
        WindowSurface surface = CHANGED.take();
        if (surface.isLent) Thread.sleep(GRACE_MS);
        surface.show();
      }
    });
  }

  private final TopPeer window;
  private int left, top, right, bottom;
  private boolean isQueued;
  private volatile boolean isLent;

  WindowSurface(TopPeer window, int width, int height, double scale) {
    super(new BufferedImage(inPixels(width, scale), inPixels(height, scale), BufferedImage.TYPE_INT_RGB), scale, scale);
    this.window = window;
  }

  private static int inPixels(int length, double scale) {
    return (int) Math.max(Math.round(length * scale), 1);
  }

  public static void showAll() {
    for (WindowSurface surface; (surface = CHANGED.poll()) != null; ) surface.show();
  }

  void touchAll() {
    touch(0, 0, pixels.width, pixels.height);
  }

  /** A Graphics that outlives a change of size is thus made to draw again, on the new surface. */
  @Override
  protected synchronized void touch(int fromX, int fromY, int toX, int toY) {
    if (!isValid()) throw new InvalidPipeException("The window has another size");
    if (!isQueued || fromX < left) left = fromX;
    if (!isQueued || fromY < top) top = fromY;
    if (!isQueued || toX > right) right = toX;
    if (!isQueued || toY > bottom) bottom = toY;
    if (isQueued) return;
    isQueued = true;
    CHANGED.add(this);
  }

  @Override
  public Raster getRaster(int x, int y, int width, int height) {
    isLent = true;
    touch(x, y, x + width, y + height);
    return super.getRaster(x, y, width, height);
  }

  @Override
  public SurfaceData getReplacement() {
    return window.surface();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    return window.getGraphicsConfiguration();
  }

  @Override
  public Object getDestination() {
    return window.target;
  }

  private void show() {
    Rectangle area;
    synchronized (this) {
      area = new Rectangle(left, top, right - left, bottom - top).intersection(getBounds());
      isQueued = isLent = false;
    }
    NativeWindow host = window.host;
    if (host == null || area.isEmpty() || !isValid()) return;
    Host.show(host.surface(), pixels.ints, pixels.width, area.x, area.y, area.width, area.height);
    if (texts != null) showTexts(host, texts.visible());
  }

  private static void showTexts(NativeWindow host, List<DrawnTexts.Text> visible) {
    String[] words = new String[visible.size()];
    int[] areas = new int[4 * words.length];
    for (int i = 0; i < words.length; i++) {
      Rectangle area = visible.get(i).area;
      words[i] = visible.get(i).text;
      System.arraycopy(new int[] { area.x, area.y, area.width, area.height }, 0, areas, 4 * i, 4);
    }
    Host.setTexts(host.surface(), words, areas);
  }
}
