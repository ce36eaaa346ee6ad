package evemaker.awt;

import evemaker.screen.InputEvent;
import evemaker.screen.NativeWindow;
import evemaker.screen.Platform;
import evemaker.screen.Surface;
import evemaker.screen.Typeface;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The platform on a standard JVM. */
public final class AwtPlatform extends Platform {

  private final BlockingQueue<InputEvent> events = new LinkedBlockingQueue<>();
  private final Font[] bundledFonts = new Font[2];

  public Surface newSurface(int width, int height) {
    return new AwtSurface(Math.max(width, 0), Math.max(height, 0), 1);
  }

  public Surface decodeImage(byte[] bytes) {
    try {
      BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
      return image == null ? null : new AwtSurface(image);
    } catch (IOException | RuntimeException damaged) {
      return null;
    }
  }

  public synchronized Typeface typeface(boolean monospaced, boolean bold, boolean italic, float size) {
    int slant = italic ? Font.ITALIC : Font.PLAIN;
    Font system = new Font(monospaced ? Font.MONOSPACED : Font.DIALOG, slant | (bold ? Font.BOLD : 0), 1).deriveFont(
      size
    );
    return new AwtTypeface(monospaced ? system : bundled(bold).deriveFont(slant, size), system);
  }

  public NativeWindow newWindow(int width, int height, int style, NativeWindow owner) {
    ToolkitName.startToolkit();
    return new AwtWindow(Math.max(width, 1), Math.max(height, 1), style, (AwtWindow) owner, events);
  }

  public InputEvent nextEvent() throws InterruptedException {
    for (;;) {
      InputEvent event = events.take();
      InputEvent next = events.peek();
      boolean isReplaceable = event.type == InputEvent.POINTER_MOVED || event.type == InputEvent.RESIZED;
      if (isReplaceable && next != null && next.type == event.type && next.window == event.window) continue;
      if (((AwtWindow) event.window).accept(event)) return event;
    }
  }

  public int[] screenSize() {
    ToolkitName.startToolkit();
    Rectangle area = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    return new int[] { area.width, area.height };
  }

  public String clipboardText() {
    try {
      return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      return null;
    }
  }

  public void setClipboardText(String text) {
    Toolkit.getDefaultToolkit()
      .getSystemClipboard()
      .setContents(new StringSelection(text == null ? "" : text), null);
  }

  public void beep() {
    Toolkit.getDefaultToolkit().beep();
  }

  private Font bundled(boolean bold) {
    int index = bold ? 1 : 0;
    try {
      if (bundledFonts[index] == null) {
        bundledFonts[index] = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bundledFont(bold)));
      }
    } catch (FontFormatException | IOException unusable) {
      throw new IllegalStateException("The bundled font cannot be loaded", unusable);
    }
    return bundledFonts[index];
  }
}
