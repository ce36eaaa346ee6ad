package evemaker.screen;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** All that eve.fx and eve.ui need from the machine. Sizes and positions are in logical pixels. */
public abstract class Platform {

  public static volatile boolean hasOpenedWindow;
  /** How many dialogs of the system are up. While there is one, windows take no input. */
  public static volatile int nativeDialogs;
  private static Platform current;

  public static synchronized Platform get() {
    if (current == null) current = LocalPlatform.create();
    return current;
  }

  /** Says that the program is about to draw. */
  public static void expectUse() {
    LocalPlatform.prepare();
  }

  /** The platform if a window has been opened on it, or null, so that a console program never loads one. */
  public static Platform inUse() {
    return hasOpenedWindow ? current : null;
  }

  /** A transparent image. Needs no display. */
  public abstract Surface newSurface(int width, int height);

  /** Decodes PNG, GIF, JPEG or BMP. Null if the bytes are none of those. Needs no display. */
  public abstract Surface decodeImage(byte[] bytes);

  /** The bundled font, or with monospaced the system's fixed-width one. The size is the em. Needs no display. */
  public abstract Typeface typeface(boolean monospaced, boolean bold, boolean italic, float size);

  /** A window that is not shown yet. The style is made of NativeWindow's flags, and the owner may be null. */
  public abstract NativeWindow newWindow(int width, int height, int style, NativeWindow owner);

  /** Waits for the next event of any window. Call it from one thread only. */
  public abstract InputEvent nextEvent() throws InterruptedException;

  /** The width and height that windows may use. */
  public abstract int[] screenSize();

  /** Null if the clipboard holds no text. */
  public abstract String clipboardText();

  public abstract void setClipboardText(String text);

  public abstract void beep();

  protected static byte[] bundledFont(boolean bold) {
    try (InputStream in = Platform.class.getResourceAsStream(bold ? "fonts/bold.ttf" : "fonts/regular.ttf")) {
      if (in == null) throw new IllegalStateException("The bundled font is missing from the class library");
      byte[] buffer = new byte[Math.max(in.available(), 1)];
      ByteArrayOutputStream content = new ByteArrayOutputStream(buffer.length);
      for (int count; (count = in.read(buffer)) > 0; ) content.write(buffer, 0, count);
      return content.toByteArray();
    } catch (IOException unreadable) {
      throw new IllegalStateException("The bundled font cannot be read", unreadable);
    }
  }
}
