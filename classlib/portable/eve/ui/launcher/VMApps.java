package eve.ui.launcher;

import eve.data.PropertyList;
import eve.server.RemoteAppEntry;
import eve.sys.Vm;
import eve.ui.Application;
import eve.ui.CellPanel;
import eve.ui.data.AppServer;
import eve.ui.data.Editor;
import eve.ui.data.LiveObject;
import eve.util.TextEncoder;
import evemaker.launch.SavedFields;
import evemaker.ui.Notice;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.Vector;

/** The Launcher's list of applications, in the file where the original keeps it. */
public class VMApps extends LiveObject {

  private static final String KEY = "Ewesoft\\EveApps";
  private static final String ENTRY = "eve/ui/launcher/VMApp";

  public String _fields = "apps";
  public Vector apps = new Vector();
  /** What went wrong in the last read or save, or null. */
  String problem;

  /** False if nothing was saved, or not all of it could be read. */
  public boolean read() {
    try {
      Vector found = new Vector();
      SavedFields saved = readInto(found);
      apps = found;
      problem = saved.problem();
      return saved.values != null && problem == null;
    } catch (IOException e) {
      problem = e.getMessage();
      return false;
    }
  }

  private static SavedFields readInto(Vector found) throws IOException {
    SavedFields saved = new SavedFields(KEY);
    if (saved.values == null) return saved;
    if (!saved.values.keySet().equals(Collections.singleton("apps"))) saved.damaged(
      "it should hold one setting, named apps"
    );
    for (String[] entry : saved.pairs(saved.values.getOrDefault("apps", ""))) {
      VMApp app = new VMApp();
      Map<String, String> fields = new HashMap<>();
      for (String[] field : saved.pairs(entry[1])) fields.put(field[0], field[1]);
      TextEncoder sound = new TextEncoder();
      sound.addValues(fields);
      app.textDecode(sound.toString());
      Set<String> known = new HashSet<>(Arrays.asList(app._fields.split(",")));
      boolean hasOnlyKnown = known.containsAll(fields.keySet());
      known.remove("category");
      if (!entry[0].equals(ENTRY) || !hasOnlyKnown || !fields.keySet().containsAll(known)) {
        saved.damaged("application " + (found.size() + 1) + " is incomplete or has an unknown setting");
      }
      if (app.target.isEmpty()) continue;
      // The original does not save a category.
      if (!fields.containsKey("category") && app.load() != null) app.category = PropertyList.getString(
        app.chosenProperties(),
        "Category",
        app.category
      );
      found.add(app);
    }
    return saved;
  }

  public boolean save() {
    try {
      readInto(new Vector()).replaceWith(textEncode());
      problem = null;
      return true;
    } catch (IOException e) {
      problem = e.getMessage();
      return false;
    }
  }

  /** A server of those applications that can be served; with fileByFile their archives are not sent whole. */
  public AppServer getAppServer(boolean fileByFile) {
    AppServer server = new AppServer();
    for (Object app : apps) {
      RemoteAppEntry entry = ((VMApp) app).toRemoteAppEntry(fileByFile);
      if (entry != null) server.addApplication(entry);
    }
    return server;
  }

  /** Shows the server's form until the user closes it. False if there is nothing to serve. */
  public boolean runAppServer() {
    AppServer server = getAppServer(false);
    if (server.entries.isEmpty()) new Notice(
      "Remote App Server",
      "The Launcher's list has no application to serve. Add one first."
    ).execute();
    else server.run();
    return !server.entries.isEmpty();
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    AppLauncher.apps = this;
    editor.title = "Applications";
    panel.addLast(new AppLauncher(false).getBestScroller());
  }

  /** Serves the saved list. */
  public static void main(String[] arguments) {
    Application.startApplication(arguments);
    VMApps saved = new VMApps();
    saved.read();
    Vm.exit(saved.runAppServer() ? 0 : 1);
  }
}
