package eve.ui;

import eve.fx.Insets;
import eve.io.FileChooserParameters;
import eve.ui.data.Editor;
import evemaker.ui.Sections;

/** Edits a copy of the options, so that nothing changes before it is saved. */
final class VMOptionsForm extends Editor {

  private final VMOptions options;
  private final VMOptions draft = new VMOptions();
  private final Label state = new Label(" ");

  VMOptionsForm(VMOptions options, boolean standsAlone) {
    this.options = options;
    draft.textDecode(options.textEncode());
    title = "VM Options";
    objectClass = VMOptions.class;
    Sections page = new Sections();
    page.heading("Starting applications");
    page.wide(addField(new CheckBox("Then close the Launcher"), "exitAfterLaunch"));
    page.wide(addField(new CheckBox("Use a Java VM"), "useJavaVM"));
    page.row("Java command", addField(Sections.pathInput(FileChooserParameters.TYPE_OPEN), "javaVM"));
    page.row("Other Eve VM", addField(Sections.pathInput(FileChooserParameters.TYPE_OPEN), "pathToEve"));
    page.row("Browse from", addField(Sections.pathInput(FileChooserParameters.TYPE_DIRECTORY_SELECT), "launcherStart"));
    page.heading("Their windows");
    page.wide(addField(new CheckBox("Keep to a single window"), "singleWindowed"));
    page.wide(addField(new CheckBox("Use a device's input panel"), "useSIP"));
    page.wide(addField(new CheckBox("Always show its button"), "fixedSIPButton"));
    page.heading("Their font");
    page.wide(addField(new CheckBox("Replace the usual font"), "overrideSystemFonts"));
    page.row("Name", addField(new Input(), "systemFontName"));
    page.row("Size", addField(new Input(), "systemFontSize"));
    page.row(
      "Style",
      addField(new Choice(new String[] { "Plain", "Bold", "Italic", "Bold italic" }, 0), "guiFontStyle")
    );
    CellPanel top = new CellPanel();
    top.addLast(page).setControl(HFILL | NORTH);
    addLast(new VerticalScrollPanel(new ScrollableHolder(top)));
    if (standsAlone) {
      doButtons(OKB | CANCELB);
    } else {
      CellPanel bar = new CellPanel();
      bar.addNext(state).setControl(HFILL | WEST);
      bar.addLast(addField(new Button("Save"), "save")).setCell(DONTSTRETCH);
      addLast(bar)
        .setCell(HSTRETCH)
        .setTag(TAG_INSETS, new Insets(6, 14, 8, 14));
    }
    setObject(draft);
  }

  public void fieldChanged(String name, Editor editor) {
    state.setText("Not saved yet.");
  }

  public void action(String name, Editor editor) {
    if (name.equals("save") && save()) state.setText("Saved.");
  }

  public boolean canExit(int code) {
    return code != IDOK || save();
  }

  private boolean save() {
    fromControls();
    if (!draft.save(this)) return false;
    options.textDecode(draft.textEncode());
    return true;
  }
}
