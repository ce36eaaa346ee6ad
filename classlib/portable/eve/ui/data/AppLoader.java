package eve.ui.data;

import eve.server.RemoteAppLoader;
import eve.sys.Handle;
import eve.sys.Vm;
import eve.ui.Application;
import eve.ui.Form;
import eve.ui.Input;
import eve.ui.Label;
import eve.ui.List;
import eve.ui.VerticalScrollPanel;
import evemaker.remote.Sockets;
import evemaker.support.Settings;
import evemaker.ui.Notice;
import evemaker.ui.Sections;
import java.io.IOException;
import java.net.Socket;

/** A loader that asks the user for the server and the application, and remembers the server. */
public class AppLoader extends RemoteAppLoader {

  private final String settingsKey;
  private boolean showsProgress;

  /** The key is one of {@link eve.io.Io#getConfigFile}; with null nothing is remembered. */
  public AppLoader(String settingsKey) {
    this.settingsKey = settingsKey;
    try {
      String saved = settingsKey == null ? null : Settings.read(settingsKey);
      if (saved != null) textDecode(saved);
    } catch (IOException | RuntimeException unreadable) {
      hostName = "";
    }
    if (hostName.isEmpty()) hostName = "localhost";
  }

  public static void main(String[] arguments) {
    Application.startApplication(arguments);
    AppLoader loader = new AppLoader("Ewesoft\\RemoteAppLoader");
    while (true) {
      try {
        if (!loader.runLoader(true)) Vm.exit(0);
        return;
      } catch (IOException | ClassNotFoundException e) {
        new Notice(
          "Remote App Loader",
          e instanceof IOException ? e.getMessage() : "The server does not have the class " + e.getMessage() + "."
        ).execute();
      } catch (Exception e) {
        throw e instanceof RuntimeException ? (RuntimeException) e : new RuntimeException(e);
      }
    }
  }

  /** Asks for the server first, if told to or none is known. False if the user cancels. */
  public boolean runLoader(boolean askFirst) throws Exception {
    if ((askFirst || hostName.isEmpty()) && getEditor(0).execute() == Form.IDCANCEL) return false;
    return runClient(true, true);
  }

  /** Connects to hostName and hostPort. */
  public boolean runClient(boolean showProgress, boolean remember) throws Exception {
    Socket socket = Sockets.connect(hostName.trim(), hostPort);
    if (remember && settingsKey != null) Settings.write(settingsKey, textEncode());
    showsProgress = showProgress;
    try {
      if (showProgress) Form.showWait();
      return runClient(socket, hostName + ":" + hostPort);
    } finally {
      loaderProgress(PROGRESS_LOADED_STARTING_CLASS, null);
    }
  }

  protected void loaderProgress(int stage, Handle handle) {
    if (!showsProgress || stage != PROGRESS_LOADED_STARTING_CLASS) return;
    showsProgress = false;
    Form.cancelWait();
  }

  protected String selectApplication(String[] names) {
    String only = super.selectApplication(names);
    if (only != null) return only;
    Form form = new Form();
    form.title = "Choose an Application";
    List list = new List(6, 30, false);
    for (String name : names) list.addItem(name);
    if (names.length > 0) list.select(0);
    form.addLast(new VerticalScrollPanel(list));
    form.doButtons(Form.DEFOKB | Form.DEFCANCELB);
    return form.execute() == Form.IDCANCEL || list.selectedIndex < 0 ? null : names[list.selectedIndex];
  }

  public Editor getEditor(int options) {
    Editor editor = new Editor() {
      public boolean canExit(int code) {
        fromControls();
        return super.canExit(code);
      }
    };
    editor.title = "Remote App Loader";
    editor.objectClass = getClass();
    Sections page = new Sections();
    page.heading("Run an application from a server");
    editor.firstFocus = page.row("Server", editor.addField(new Input(), "hostName"));
    page.row("Port", editor.addField(new Input(), "hostPort"));
    page.row("Application", editor.addField(new Input(), "applicationName"));
    page.wide(new Label("It can do all that you can, so use\nonly a server that you trust."));
    editor.addLast(page);
    editor.doButtons(Form.DEFOKB | Form.DEFCANCELB);
    editor.setObject(this);
    return editor;
  }
}
