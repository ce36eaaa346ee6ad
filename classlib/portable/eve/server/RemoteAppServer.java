package eve.server;

import eve.io.block.RemoteCallHandlerObject;
import eve.io.block.RemoteCallTask;
import eve.util.ArraySection;
import eve.util.ByteArray;
import eve.util.ByteEncoder;
import evemaker.remote.ServedApplication;
import evemaker.remote.Sockets;
import evemaker.support.ValueReader;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Hashtable;
import java.util.List;

/** Gives applications' classes and resources to each {@link RemoteAppLoader} that connects. */
public class RemoteAppServer {

  /** The RemoteAppEntry of each name. */
  public Hashtable entries = new Hashtable();
  /** Where {@link eve.ui.data.AppServer} listens; "Any" is every address of this machine. */
  public String hostName = "localhost";
  public int hostPort = 2000;

  public void addApplication(RemoteAppEntry entry) {
    entries.put(entry.applicationName, entry);
  }

  public void copyToOther(RemoteAppServer other) {
    other.entries.putAll(entries);
    other.hostName = hostName;
    other.hostPort = hostPort;
  }

  /** Serves until the socket is closed. */
  public void runServer(ServerSocket server) {
    Sockets.serve(server, this::serve);
  }

  /** No request needs one, and decoding it would run the constructor of a class that a stranger chose. */
  private static ByteArray withoutObjects(ByteArray call) throws IOException {
    ArraySection arguments =
      call == null ? null : ByteEncoder.encoder.getFieldByteArray(call.data, 0, call.length, "<p>", null);
    if (arguments == null) return call;
    for (
      ValueReader reader = new ValueReader(call.data, arguments.startIndex, arguments.length, null);
      reader.hasMore();
      reader.skip()
    ) {
      if (reader.tag() == 'L' || reader.tag() == '[') throw new IOException("A request holds an object.");
    }
    return call;
  }

  private void serve(Socket socket) throws IOException {
    RemoteCallHandlerObject handler = new RemoteCallHandlerObject(socket.getInputStream(), socket.getOutputStream()) {
      public ByteArray getData(ByteArray destination) throws IOException {
        return withoutObjects(super.getData(destination));
      }
    };
    List<String> names = new ArrayList<>();
    for (Object name : entries.keySet().toArray()) {
      Object entry = entries.get(name);
      names.add(name.toString());
      handler.addTarget(
        name.toString(),
        entry,
        entry instanceof ServedApplication ? ServedApplication.class : AppServer.class
      );
    }
    Collections.sort(names);
    handler.addTarget(
      null,
      new RemoteAppEntry(null, null) {
        public String[] getApplications() {
          return names.toArray(new String[0]);
        }
      },
      AppServer.class
    );
    new RemoteCallTask().run(handler);
  }
}
