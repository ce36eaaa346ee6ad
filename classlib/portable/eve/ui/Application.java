package eve.ui;

import eve.data.Property;
import eve.fx.Dimension;
import eve.fx.Font;
import eve.fx.Fx;
import eve.fx.Rect;
import eve.sys.Vm;
import evemaker.launch.Switches;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.Map;

/** Starts and ends a program, and keeps its fonts. On a device with one window, mainApp is that window. */
public class Application extends Window implements Runnable {

  public static Font guiFont = new Font("Helvetica", Font.PLAIN, Gui.isPDA || Gui.isSmartPhone ? 12 : 14);
  public static long lastKeyPress;
  public static Application mainApp = new Application();
  public static String mainTitle = "Eve Gui Application";

  static IApplicationHandler handler;
  private static final Hashtable<String, Font> FONTS = new Hashtable<>();

  static {
    Fx.setFxHandler(new FxDefaults());
    MainFailure.watch();
  }

  public Application() {}

  public static void startApplication(String[] arguments) {
    Vm.startEve(arguments);
    Splash.show();
  }

  public static void setApplicationHandler(IApplicationHandler replacement) {
    handler = replacement;
  }

  public static void exit(int status) {
    Vm.exit(status);
  }

  /** A hook for programs that extend this class. */
  public void run() {}

  public static String getDefaultWindowTitle() {
    return Switches.given.getOrDefault("b", mainTitle);
  }

  private static Hashtable<String, Font> fonts() {
    if (!FONTS.isEmpty()) return FONTS;
    for (String name : new String[] { "system", "gui", "text", "plain", "sans", "sans serif", "sansserif", "serif" }) {
      FONTS.put(name, guiFont);
    }
    FONTS.put("fixed", new Font("Courier", Font.PLAIN, guiFont.getSize()));
    FONTS.put("small", guiFont.changeNameAndSize(null, guiFont.getSize() - 2));
    return FONTS;
  }

  public static void addFont(Font font, String name) {
    fonts().put(name.toLowerCase(), font);
  }

  public static Font findFont(String name) {
    return findFont(name, true);
  }

  public static Font findFont(String name, boolean orDefault) {
    return fonts().getOrDefault(name.toLowerCase(), guiFont);
  }

  public static Iterator getFonts() {
    ArrayList<Property> all = new ArrayList<>();
    for (Map.Entry<String, Font> entry : fonts().entrySet()) {
      all.add(new Property(entry.getKey(), entry.getValue()));
    }
    return all.iterator();
  }

  public static void fontsChanged() {
    guiFont = findFont("gui");
  }

  /** The one window of a device, which opens when it is first needed. */
  static synchronized Window screen() {
    if (mainApp.peer != null) return mainApp;
    Dimension size = Desktop.size();
    mainApp.create(new Rect(-1, -1, size.width, size.height), getDefaultWindowTitle(), 0, FLAG_CAN_RESIZE, null);
    if (Gui.hasSoftKeys) SoftKeyStrip.install(mainApp);
    return mainApp;
  }
}
