package eve.ui.launcher;

import eve.fx.Dimension;
import eve.fx.Insets;
import eve.net.RemoteServer;
import eve.sys.Vm;
import eve.ui.Application;
import eve.ui.Button;
import eve.ui.ButtonPullDownMenu;
import eve.ui.CellPanel;
import eve.ui.Choice;
import eve.ui.Control;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.Label;
import eve.ui.Menu;
import eve.ui.MenuItem;
import eve.ui.TabbedPanel;
import eve.ui.VMOptions;
import eve.ui.data.AppLoader;
import eve.ui.data.Editor;
import eve.ui.data.Notepad;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.ui.filechooser.FileChooser;
import evemaker.ui.Notice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The window that a VM opens when it is given nothing to run. */
public class VMLauncher extends Editor {

  private static final String ALL = "All categories";
  private static final String[] TOOLS = {
    "Text Editor",
    "Remote App Server",
    "Remote App Loader",
    "EveSync Emulator",
    "Remove Settings",
    "Exit",
  };

  public AppLauncher launcher = new AppLauncher(true);
  /** Its submenu is the Tools menu, to which a program may add. */
  public MenuItem tools = new MenuItem("Tools", 0, new Menu(TOOLS, "Tools"));

  private final TabbedPanel tabs = new TabbedPanel();
  private final Choice categories = new Choice();
  private final Label status = new Label(1, 10);
  private final List<Control> forSelection = new ArrayList<>();
  private final FileChooser files = new FileChooser(
    FileChooser.OPEN | FileChooser.EMBEDDED | FileChooser.NO_WRITING,
    AppLauncher.startFolder()
  );
  private String[] filesToAdd = {};

  public VMLauncher() {
    this(null);
  }

  /** The form, if there is one, becomes a further page. */
  public VMLauncher(Form extra) {
    title = "Eve Launcher";
    acceptsDroppedFiles = true;
    firstFocus = launcher;
    fullScreenOnPDA();
    boolean isSmall = Gui.isPDA || Gui.isSmartPhone;
    tabs.cardPanel.autoScroll = false;
    tabs.addItem(applicationsPage(isSmall), isSmall ? "Apps" : "Applications", null);
    tabs.addItem(filesPage(), isSmall ? "Files" : "File System", null);
    tabs.addItem(
      VMOptions.getVMOptions().getEditor(VMOptions.LauncherEditor),
      isSmall ? "Options" : "VM Options",
      null
    );
    if (extra != null) tabs.addItem(extra, extra.title, null);
    addLast(tabs);
    if (!isSmall) tabs.setPreferredSize(660, 540);
    CellPanel foot = new CellPanel();
    status.anchor = WEST;
    foot.addNext(new ButtonPullDownMenu("Tools", tools.subMenu)).setCell(DONTSTRETCH);
    foot.addLast(status).setTag(TAG_INSETS, new Insets(0, 10, 0, 0));
    addLast(foot)
      .setCell(HSTRETCH)
      .setTag(TAG_INSETS, new Insets(4, 8, 4, 4));
    launcher.observer = this::showState;
    showState(null);
  }

  /** The arguments are files to add to the list. */
  public static void main(String[] arguments) {
    Application.startApplication(arguments);
    VMLauncher form = new VMLauncher();
    form.filesToAdd = arguments;
    form.execute();
    Vm.exit(0);
  }

  private Control applicationsPage(boolean isSmall) {
    CellPanel bar = toolBar();
    button(bar, "Add", "add");
    forSelection.add(button(bar, "Start", "start"));
    forSelection.add(button(bar, "Edit", "edit"));
    forSelection.add(button(bar, "Remove", "remove"));
    if (isSmall) bar.endRow();
    else bar.addNext(new Label(" "));
    if (!Gui.isSmartPhone) bar
      .addLast(categories)
      .setCell(isSmall ? HSTRETCH : DONTSTRETCH)
      .setTag(TAG_SPAN, new Dimension(isSmall ? 4 : 1, 1));
    if (!isSmall) categories.setPreferredSize(170, -1);
    CellPanel page = new CellPanel();
    page.addLast(bar).setCell(HSTRETCH);
    page.addLast(launcher.getBestScroller());
    return page;
  }

  private Control filesPage() {
    files.addMask(FileChooser.allFilesMask);
    files.addMask("*.eve;*.jar;*.zip - Applications");
    CellPanel bar = toolBar();
    button(bar, "Open", "open");
    button(bar, "Add to List", "addChosen");
    bar.addLast(new Label(" "));
    CellPanel page = new CellPanel();
    page.addLast(bar).setCell(HSTRETCH);
    page.addLast(files).setTag(TAG_INSETS, new Insets(0, 4, 4, 4));
    return page;
  }

  private static CellPanel toolBar() {
    CellPanel bar = new CellPanel();
    bar.setTag(TAG_INSETS, new Insets(6, 4, 6, 4));
    bar.defaultTags.set(TAG_INSETS, new Insets(1, 2, 1, 2));
    return bar;
  }

  private Control button(CellPanel bar, String label, String action) {
    Control button = addField(new Button(label), action);
    bar.addNext(button).setCell(DONTSTRETCH);
    return button;
  }

  private void showState(String news) {
    VMApp selected = launcher.appAt(launcher.selectedIndex);
    int count = AppLauncher.apps.apps.size();
    status.setText(
      news != null ? news : selected != null ? selected.target : count + (count == 1 ? " application" : " applications")
    );
    for (Control button : forSelection) {
      button.set(Disabled, selected == null);
      button.repaintNow();
    }
    Set<String> used = new TreeSet<>();
    for (Object app : AppLauncher.apps.apps) used.add(((VMApp) app).category);
    if (launcher.category != null) used.add(launcher.category);
    categories.removeAll();
    categories.addItem(ALL);
    for (String category : used) categories.addItem(category);
    categories.select(new ArrayList<>(used).indexOf(launcher.category) + 1);
  }

  public void shown() {
    super.shown();
    launcher.later(() -> {
      if (AppLauncher.apps.problem != null) new Notice("The list of applications", AppLauncher.apps.problem).execute(
        getFrame()
      );
      if (VMOptions.getVMOptions().getProblem() != null) new Notice(
        "The VM options",
        VMOptions.getVMOptions().getProblem()
      ).execute(getFrame());
      filesDropped(filesToAdd);
    });
  }

  public void filesDropped(String[] paths) {
    for (String path : paths) {
      if (launcher.add(path, getFrame())) tabs.select(0);
    }
  }

  public void action(String name, Editor editor) {
    VMApp selected = launcher.appAt(launcher.selectedIndex);
    if (name.equals("add")) launcher.doAdd();
    if (name.equals("start") && selected != null) launcher.start(selected);
    if (name.equals("edit") && selected != null) launcher.doEdit(selected, launcher.selectedIndex);
    if (name.equals("remove") && selected != null) launcher.doDelete(selected, launcher.selectedIndex);
    if (name.equals("open") && files.canExit(IDOK)) open(files.getChosen());
    if (name.equals("addChosen") && files.canExit(IDOK)) filesDropped(new String[] { files.getChosen() });
  }

  public void onControlEvent(ControlEvent event) {
    if (event.target == files && event.type == ControlEvent.PRESSED) open(files.getChosen());
    else super.onControlEvent(event);
  }

  public void onDataChangeEvent(DataChangeEvent event) {
    if (event.target != categories) return;
    launcher.category = categories.selectedIndex <= 0 ? null : categories.getText();
    launcher.list(null);
  }

  /** Starts an application without listing it, and shows a text file in the editor. */
  private void open(String path) {
    VMApp app = new VMApp();
    if (path.matches("(?is).*\\.(eve|jar|zip)")) {
      if (app.makeFrom(path, getFrame())) launcher.start(app);
    } else if (path.matches("(?is).*\\.(txt|md|cfg|ini|log|properties|csv|xml|html?|json|enf|java)")) {
      Notepad editor = new Notepad();
      try {
        if (editor.open(path)) editor.show();
      } catch (IOException e) {
        new Notice("It cannot be opened", path + ": " + e.getMessage()).execute(getFrame());
      }
    } else {
      status.setText("The Launcher opens applications and text files.");
    }
  }

  public void menuItemSelected(MenuItem item) {
    // So that the menu is gone before a dialog opens.
    launcher.later(() -> useTool(item));
  }

  private void useTool(MenuItem item) {
    try {
      switch (item.label) {
        case "Text Editor":
          new Notepad().show();
          break;
        case "Remote App Server":
          AppLauncher.apps.runAppServer();
          break;
        case "Remote App Loader":
          Processes.startVm(VMOptions.getVMOptions(), Collections.singletonList(AppLoader.class.getName()), null);
          break;
        case "EveSync Emulator":
          status.setText(
            RemoteServer.startEmulator(false)
              ? "The emulator runs until the Launcher closes."
              : "An emulator or a link is running already."
          );
          break;
        case "Remove Settings":
          new RemoveInstallation().execute(getFrame());
          AppLauncher.apps.read();
          launcher.list(null);
          break;
        case "Exit":
          exit(IDOK);
          break;
        default:
          super.menuItemSelected(item);
      }
    } catch (IOException e) {
      new Notice(item.label, e.getMessage()).execute(getFrame());
    }
  }
}
