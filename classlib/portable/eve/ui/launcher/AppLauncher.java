package eve.ui.launcher;

import eve.fx.Color;
import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Point;
import eve.fx.Rect;
import eve.sys.Device;
import eve.sys.Vm;
import eve.ui.Application;
import eve.ui.Form;
import eve.ui.Frame;
import eve.ui.Gui;
import eve.ui.IconMenu;
import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.VMOptions;
import eve.ui.WindowThreadTask;
import eve.ui.filechooser.FileChooser;
import evemaker.remote.Threads;
import evemaker.ui.Notice;
import evemaker.ui.Theme;
import java.util.Vector;

/** The icons of the listed applications, with a menu that starts, edits and removes them. */
public class AppLauncher extends IconMenu {

  private static final int MARGIN = 8;
  private static final int[] TILE_COLORS = { 0x1f6fd6, 0x1a8a5a, 0xb4532a, 0x7b4bc4, 0xb8336a, 0x14808f };
  private static final Color SECOND_TEXT = new Color(0x66, 0x6d, 0x78);

  /** The list that is shown; the saved one unless another is put here first. */
  public static VMApps apps;
  /** For an application with no icon. While it is null, each gets a tile with its initial. */
  public static IImage defaultIcon;

  /** Whether the menu can also move an application to the top, and add another. */
  public boolean showExtrasInMenu;
  /** Null shows them all. */
  String category;
  /** Told of each change of the list or the selection, with a line for the user or null. */
  java.util.function.Consumer<String> observer;

  public AppLauncher(boolean showExtrasInMenu) {
    this.showExtrasInMenu = showExtrasInMenu;
    backGround = Theme.PAGE;
    preferredItemWidth = Gui.isPDA ? 100 : 128;
    preferredItemHeight = preferredIconHeight + 3 * MARGIN + 2 * (Application.guiFont.getSize() + 4);
    if (Gui.isSmartPhone) setDisplayMode(DISPLAY_LINES, 100, 24, 16, 16);
    if (apps == null) (apps = new VMApps()).read();
    list(null);
  }

  void list(VMApp selected) {
    doRemoveAll();
    for (Object each : apps.apps) {
      VMApp app = (VMApp) each;
      if (category != null && !category.equals(app.category)) continue;
      if (app.image == null) app.load();
      addItem(app.image == null ? defaultIcon : app.image, app.name).data = app;
      if (app == selected) selectedIndex = countItems() - 1;
    }
    dataChanged();
    makeVisible(selectedIndex);
    tell(null);
  }

  /** In the window's thread, after the event in hand. */
  void later(Runnable work) {
    WindowThreadTask task = new WindowThreadTask() {
      protected void doRun() {
        work.run();
      }
    };
    task.window = getWindow();
    task.start();
  }

  private void tell(String news) {
    if (observer != null) observer.accept(news);
  }

  VMApp appAt(int index) {
    return getItemAtIndex(index) == null ? null : (VMApp) getItemAtIndex(index).data;
  }

  /** Another Launcher may have changed the file, so a change is made to what that holds now. Either application may be null. */
  private boolean replace(VMApp old, VMApp fresh, boolean atTop) {
    Vector before = new Vector(apps.apps);
    apps.read();
    int place = -1;
    for (int i = 0; old != null && place < 0 && i < apps.apps.size(); i++) {
      if (((VMApp) apps.apps.get(i)).textEncode().equals(old.textEncode())) place = i;
    }
    if (place >= 0) apps.apps.remove(place);
    if (fresh != null) apps.apps.add(atTop ? 0 : place < 0 ? apps.apps.size() : place, fresh);
    if (!apps.save()) {
      apps.apps = before;
      new Notice("The list was not saved", apps.problem).execute(getFrame());
      return false;
    }
    if (fresh != null && !fresh.category.equals(category)) category = null;
    list(fresh);
    return true;
  }

  public void add(VMApp app, boolean save) {
    if (save) {
      replace(null, app, false);
    } else {
      apps.apps.add(app);
      list(app);
    }
  }

  /** Adds each application of the file's install file. One that is listed already is only selected. */
  public boolean add(String path, Frame parent) {
    VMApp first = new VMApp();
    if (!first.makeFrom(path, parent)) return false;
    for (Object each : apps.apps) {
      if (!((VMApp) each).target.equals(first.target)) continue;
      category = null;
      list((VMApp) each);
      tell(((VMApp) each).name + " is in the list already.");
      return true;
    }
    if (!replace(null, first, false)) return false;
    for (VMApp next = (VMApp) first.getCopy(); next.selectInstall(next.install + 1); next = (VMApp) next.getCopy()) {
      next.load();
      if (!replace(null, next, false)) return false;
    }
    return true;
  }

  static String startFolder() {
    String chosen = VMOptions.getVMOptions().launcherStart;
    return new java.io.File(chosen).isDirectory() ? chosen : System.getProperty("user.home");
  }

  public boolean doAdd() {
    FileChooser chooser = new FileChooser(FileChooser.OPEN | FileChooser.NO_WRITING, startFolder());
    chooser.title = "Add Application";
    chooser.addMask("*.eve;*.jar;*.zip - Applications");
    chooser.addMask(FileChooser.allFilesMask);
    return chooser.execute(getFrame()) != Form.IDCANCEL && add(chooser.getChosen(), getFrame());
  }

  /** In this and the next two, the index is the application's place among the icons, and is used if it is null. */
  public boolean doEdit(VMApp app, int index) {
    if (app == null) app = appAt(index);
    VMApp edited = (VMApp) app.getCopy();
    if (!edited.input(null, 0)) return false;
    edited.image = null;
    return replace(app, edited, false);
  }

  public boolean doTop(VMApp app, int index) {
    if (app == null) app = appAt(index);
    return replace(app, app, true);
  }

  public void doDelete(VMApp app, int index) {
    if (app == null) app = appAt(index);
    Notice question = new Notice(
      "Remove Application",
      "Remove " + app.name + " from the list? Its file stays where it is.",
      Form.MBYESNO
    );
    if (question.execute(getFrame()) == Form.IDYES) replace(app, null, false);
  }

  protected void itemAction(int index) {
    start(appAt(index));
  }

  void start(VMApp app) {
    Process process = app.start(getFrame());
    if (process == null) return;
    if (VMOptions.getVMOptions().exitAfterLaunch) Vm.exit(0);
    tell(app.name + " was started.");
    Threads.startDaemon(() -> {
      try {
        int status = process.waitFor();
        later(() -> tell(app.name + (status == 0 ? " has ended." : " has failed, with status " + status + ".")));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    });
  }

  public void setSelectedItem(int index, boolean update) {
    super.setSelectedItem(index, update);
    tell(null);
  }

  /** A tap starts an application. With a mouse a click only selects it. */
  public void penClicked(Point point) {
    if (Device.hasFlag(Device.VM_FLAG_NO_MOUSE_POINTER)) super.penClicked(point);
  }

  public void penDoubleClicked(Point point) {
    if (!Device.hasFlag(Device.VM_FLAG_NO_MOUSE_POINTER)) super.penClicked(point);
  }

  protected boolean doShowMenu(Point point) {
    if (point != null) penPressed(point);
    return super.doShowMenu(point);
  }

  public boolean addToContextMenu(Menu menu, int index) {
    if (index >= 0) for (String label : new String[] { "Run App", "Edit App", "Delete App" }) menu.addItem(label);
    if (showExtrasInMenu && index > 0) menu.addItem("Move to Top");
    if (showExtrasInMenu || index < 0) menu.addItem("Add App");
    return true;
  }

  public void handleContextMenuItem(MenuItem chosen, int index) {
    if (chosen == null) return;
    if (chosen.label.equals("Run App")) itemAction(index);
    if (chosen.label.equals("Edit App")) doEdit(null, index);
    if (chosen.label.equals("Delete App")) doDelete(null, index);
    if (chosen.label.equals("Move to Top")) doTop(null, index);
    if (chosen.label.equals("Add App")) doAdd();
  }

  public void doPaint(Graphics g, Rect area) {
    super.doPaint(g, area);
    if (countItems() > 0) return;
    Rect all = new Rect(0, 0, width, height);
    int line = getFontMetrics().getHeight() + MARGIN / 2;
    centred(g, "No applications yet", getFont().changeStyle(Font.BOLD), Theme.TEXT, all, height / 2 - line);
    centred(g, "Add an .eve file, a jar or a zip.", getFont(), SECOND_TEXT, all, height / 2);
  }

  protected void paintItem(Graphics g, int index) {
    Rect cell = new Rect();
    if (displayMode == DISPLAY_LINES) super.paintItem(g, index);
    if (displayMode == DISPLAY_LINES || !getItemRect(index, cell)) return;
    VMApp app = appAt(index);
    if (index == selectedIndex) Theme.box(
      g,
      cell.x + MARGIN / 2,
      cell.y + MARGIN / 2,
      cell.width - MARGIN,
      cell.height - MARGIN / 2,
      highlightColor,
      null
    );
    Rect icon = new Rect(
      cell.x + (cell.width - preferredIconWidth) / 2,
      cell.y + (MARGIN * 3) / 2,
      preferredIconWidth,
      preferredIconHeight
    );
    IImage image = getItemAtIndex(index).image;
    if (image == null) paintTile(g, app.name, icon);
    else paintFitted(g, image, icon);
    int top = icon.y + icon.height + (MARGIN * 3) / 4;
    centred(g, app.name, getFont(), Theme.TEXT, cell, top);
    centred(
      g,
      app.category,
      getFont().changeNameAndSize(null, getFont().getSize() - 2),
      SECOND_TEXT,
      cell,
      top + getFontMetrics().getHeight() + 1
    );
  }

  private void paintTile(Graphics g, String name, Rect place) {
    int rgb = TILE_COLORS[Math.floorMod(name.hashCode(), TILE_COLORS.length)];
    g.setColor(new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff));
    g.fillRoundRect(place.x, place.y, place.width, place.height, place.width / 5);
    Font font = new Font(getFont().getName(), Font.BOLD, place.height / 2);
    String initial = name.isEmpty() ? "" : name.substring(0, name.offsetByCodePoints(0, 1)).toUpperCase();
    centred(g, initial, font, Theme.PAGE, place, place.y + (place.height - getFontMetrics(font).getHeight()) / 2);
  }

  /** A large picture shrinks and keeps its shape; a small one stays sharp. */
  private static void paintFitted(Graphics g, IImage image, Rect place) {
    int longer = Math.max(place.width, Math.max(image.getWidth(), image.getHeight()));
    int wide = Math.max(1, (image.getWidth() * place.width) / longer);
    int high = Math.max(1, (image.getHeight() * place.width) / longer);
    image.draw(g, place.x + (place.width - wide) / 2, place.y + (place.height - high) / 2, wide, high, 0);
  }

  private void centred(Graphics g, String text, Font font, Color ink, Rect within, int top) {
    FontMetrics metrics = getFontMetrics(font);
    String shown = text;
    for (
      int kept = Math.min(text.length(), within.width);
      kept > 1 && metrics.getTextWidth(shown) > within.width - 2 * MARGIN;

    ) {
      shown = text.substring(0, --kept).trim() + "\u2026";
    }
    g.setFont(font);
    g.setColor(ink);
    g.drawText(shown, within.x + (within.width - metrics.getTextWidth(shown)) / 2, top);
  }
}
