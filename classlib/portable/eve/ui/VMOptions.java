package eve.ui;

import eve.fx.Font;
import eve.fx.IFxHandler;
import eve.fx.ISurface;
import eve.sys.Handle;
import eve.sys.Type;
import eve.ui.data.Editor;
import evemaker.ui.Notice;

/** Adds the options of the Launcher and of an application's looks, and their form. */
public class VMOptions extends eve.sys.options.VMOptions implements IFxHandler {

  public static int LauncherEditor = 0;
  public static int StandAloneEditor = 1;

  public String _fields =
    "overrideSystemFonts,systemFontName,systemFontSize,guiFontStyle,fixedFontName,style,exitAfterLaunch,useJavaVM,javaVM,launcherStart";
  public boolean exitAfterLaunch;
  /** The folder in which the Launcher starts to browse; if there is none such, the user's. */
  public String launcherStart = "";
  public boolean useJavaVM;
  /** The java command; if empty, the installed one. */
  public String javaVM = "";
  /** The next four apply only with this. */
  public boolean overrideSystemFonts;
  public String systemFontName = "Helvetica";
  public int systemFontSize = 16;
  public int guiFontStyle = Font.PLAIN;
  public String fixedFontName = "Courier";
  public int style = GuiStyle.STYLE_ETCHED;

  public static VMOptions getVMOptions() {
    if (!(vmOptions instanceof VMOptions)) new VMOptions().initialize();
    return (VMOptions) vmOptions;
  }

  public static void doApply() {
    getVMOptions().apply();
  }

  public static boolean useSystemFonts() {
    return !getVMOptions().overrideSystemFonts;
  }

  public static Font getApplicationDefaultFont() {
    return Application.guiFont;
  }

  /** Why the options could not be read or saved, or null. */
  public String getProblem() {
    return problem;
  }

  public Font toFont() {
    return new Font(systemFontName, guiFontStyle, Math.max(6, Math.min(systemFontSize, 72)));
  }

  public void apply() {
    super.apply();
    if (style != GuiStyle.STYLE_ETCHED) GuiStyle.setStyle(style);
    if (!overrideSystemFonts) return;
    Font font = toFont();
    for (String name : new String[] { "system", "gui", "text" }) Application.addFont(font, name);
    Application.addFont(new Font(fixedFontName, Font.PLAIN, font.getSize()), "fixed");
    Application.fontsChanged();
  }

  public Type getLaunchType() {
    return new Type("eve.ui.launcher.VMLauncher");
  }

  /** Tells the user if it fails. */
  public boolean save(Control parent) {
    if (save()) return true;
    new Notice("The options were not saved", problem).execute(parent == null ? null : parent.getFrame());
    return false;
  }

  /** The Launcher's page has a button to save, and the form by itself has OK and Cancel. */
  public Form getEditor(int which) {
    return new VMOptionsForm(this, which == StandAloneEditor);
  }

  public Font getDefaultFont() {
    return new FxDefaults().getDefaultFont();
  }

  public ISurface getDefaultSurface() {
    return new FxDefaults().getDefaultSurface();
  }

  public String getDefaultWindowTitle() {
    return new FxDefaults().getDefaultWindowTitle();
  }

  public Handle printerDialog(Object properties) {
    return new FxDefaults().printerDialog(properties);
  }

  public boolean yieldToEvents(int millis) {
    return new FxDefaults().yieldToEvents(millis);
  }
}
