package eve.fx;

import eve.data.PropertyList;
import eve.fx.gui.WindowSurface;
import eve.sys.Handle;
import eve.sys.IConsole;
import eve.sys.ImageData;
import eve.ui.Console;

/** Defaults and conveniences for drawing. */
public class Fx {

  private static IFxHandler handler;
  private static Font fallbackFont;
  private static ISurface fallbackSurface;

  private Fx() {}

  public static void setFxHandler(IFxHandler newHandler) {
    handler = newHandler;
  }

  public static String getArialHelvetica() {
    return "Helvetica";
  }

  public static String getMonospacedCourierFont() {
    return "Courier";
  }

  public static String getTimesRoman() {
    return "TimesRoman";
  }

  public static Font getDefaultFont() {
    Font font = handler == null ? null : handler.getDefaultFont();
    if (font != null) return font;
    if (fallbackFont == null) fallbackFont = new Font(getArialHelvetica(), Font.PLAIN, 16);
    return fallbackFont;
  }

  public static FontMetrics getDefaultFontMetrics() {
    return getFontMetrics(getDefaultFont());
  }

  public static FontMetrics getFontMetrics(Font font) {
    return new FontMetrics(font, null);
  }

  public static ISurface getDefaultSurface() {
    ISurface surface = handler == null ? null : handler.getDefaultSurface();
    if (surface != null) return surface;
    if (fallbackSurface == null) fallbackSurface = new Image(1, 1);
    return fallbackSurface;
  }

  public static ISurface createDefaultWindow() {
    return WindowSurface.createDefaultWindow();
  }

  public static IConsole getConsole(String title, int options, int maxLines) {
    return handler == null
      ? Console.getConsole(title, options, maxLines)
      : handler.getConsole(title, options, maxLines);
  }

  public static String getDefaultWindowTitle() {
    return handler == null ? "Eve Application" : handler.getDefaultWindowTitle();
  }

  public static boolean yieldToEvents(int millis) {
    return handler != null && handler.yieldToEvents(millis);
  }

  public static Handle printerDialog(PropertyList properties) {
    if (handler == null) return new Handle(
      new IllegalStateException("A printer dialog needs Application.startApplication")
    );
    return handler.printerDialog(properties);
  }

  public static boolean isMonospaced(Font font) {
    return font.isMonospaced();
  }

  public static boolean isScalable(Font font) {
    return true;
  }

  public static Font toMonospacedFont(Font font, int options) {
    return font.isMonospaced() ? font : font.changeNameAndSize(getMonospacedCourierFont(), font.getSize());
  }

  public static IImage loadPicture(Object imageOrName) {
    return imageOrName instanceof String ? ImageCache.cache.getImage((String) imageOrName) : (IImage) imageOrName;
  }

  public static void postPicture(String name, IImage image) {
    ImageCache.cache.putIntoCache(name, image);
  }

  public static ImageData scaleImage(ImageData image, int width, int height) {
    return ImageTool.scale(image, width, height, 0);
  }

  public static Image toImage(IImage image, Rect area) {
    return new PixelBuffer(image, area).toImage();
  }
}
