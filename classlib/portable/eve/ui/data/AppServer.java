package eve.ui.data;

import eve.server.RemoteAppServer;
import eve.ui.Button;
import eve.ui.Input;
import eve.ui.Label;
import eve.ui.List;
import eve.ui.VerticalScrollPanel;
import evemaker.remote.Sockets;
import evemaker.remote.Threads;
import evemaker.ui.Notice;
import evemaker.ui.Sections;
import java.io.IOException;
import java.net.ServerSocket;
import java.util.TreeSet;

/** An application server with a form that starts and stops it. */
public class AppServer extends RemoteAppServer implements Runnable {

  /** What is served, and where. */
  public RemoteAppServer server = this;

  /** Shows the form until the user closes it, which ends the serving too. */
  public void run() {
    getEditor(0).execute();
  }

  /** Serves the other's applications on a new thread, until the one socket that it gives is closed. */
  public ServerSocket[] runServer(AppServer source) {
    RemoteAppServer served = source == null ? server : source.server;
    try {
      ServerSocket socket = Sockets.listen(served.hostName, served.hostPort);
      Threads.startDaemon(() -> served.runServer(socket));
      return new ServerSocket[] { socket };
    } catch (IOException e) {
      new Notice("Remote App Server", e.getMessage()).execute();
      return null;
    }
  }

  public Editor getEditor(int options) {
    return new ServerForm();
  }

  private final class ServerForm extends Editor {

    private static final String STOPPED = "Not serving.";

    private final Label state = new Label(STOPPED);
    private final Button toggle = new Button("Start Server");
    private ServerSocket listening;

    ServerForm() {
      title = "Remote App Server";
      objectClass = RemoteAppServer.class;
      Sections page = new Sections();
      page.heading("Applications");
      List names = new List(5, 30, false);
      for (Object name : new TreeSet<Object>(server.entries.keySet())) names.addItem(name);
      page.wide(new VerticalScrollPanel(names));
      page.heading("Listen at");
      page.row("Address", addField(new Input(), "hostName"));
      page.row("Port", addField(new Input(), "hostPort"));
      page.wide(new Label("With the address Any, everyone who can\nreach this machine can load them."));
      page.wide(state);
      addLast(page);
      addButton(addField(toggle, "toggle"));
      addButton((cancel = new Button("Close")));
      setObject(server);
    }

    public void action(String name, Editor editor) {
      if (!name.equals("toggle")) return;
      fromControls();
      ServerSocket[] started = listening == null ? runServer(AppServer.this) : null;
      Threads.discard(listening);
      listening = started == null ? null : started[0];
      state.setText(listening == null ? STOPPED : "Serving at " + Sockets.addressOf(listening));
      toggle.setText(listening == null ? "Start Server" : "Stop Server");
      modifyFields("hostName,hostPort", true, listening == null ? 0 : Disabled, listening == null ? Disabled : 0, true);
    }

    public void close(int exitCode) {
      Threads.discard(listening);
      super.close(exitCode);
    }
  }
}
