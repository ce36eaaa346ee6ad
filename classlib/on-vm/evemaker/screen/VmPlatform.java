package evemaker.screen;

import java.util.HashMap;
import java.util.Map;

/** The platform on our own VM, through natives. */
final class VmPlatform extends Platform {

  private final Map<Integer, VmWindow> windows = new HashMap<>();
  private final boolean[] fontIsAdded = new boolean[2];

  public Surface newSurface(int width, int height) {
    return new VmSurface(createSurface(width, height));
  }

  public Surface decodeImage(byte[] bytes) {
    Object handle = decode(bytes);
    return handle == null ? null : new VmSurface(handle);
  }

  public synchronized Typeface typeface(boolean monospaced, boolean bold, boolean italic, float size) {
    if (!fontIsAdded[bold ? 1 : 0]) addFont(bundledFont(bold), bold);
    fontIsAdded[bold ? 1 : 0] = true;
    return new VmTypeface(monospaced, bold, italic, size);
  }

  public NativeWindow newWindow(int width, int height, int style, NativeWindow owner) {
    VmWindow window = new VmWindow(width, height, style, (VmWindow) owner, windows);
    windows.put(window.id, window);
    return window;
  }

  public InputEvent nextEvent() {
    InputEvent event = new InputEvent();
    int[] fields = new int[6];
    do {
      event.key = takeEvent(fields);
      event.window = windows.get(fields[0]);
    } while (event.window == null);
    event.type = fields[1];
    event.x = fields[2];
    event.y = fields[3];
    event.detail = fields[4];
    event.modifiers = fields[5];
    return event;
  }

  public native int[] screenSize();

  public native String clipboardText();

  public native void setClipboardText(String text);

  public native void beep();

  /** Starts what the host can get ready while the program builds its first form. */
  static native void prepare();

  private static native Object createSurface(int width, int height);

  private static native Object decode(byte[] bytes);

  private static native void addFont(byte[] font, boolean bold);

  /** Returns the key, and fills in the window's id, the type, x, y, the detail and the modifiers. */
  private static native String takeEvent(int[] fields);
}
