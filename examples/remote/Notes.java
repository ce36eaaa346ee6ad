import eve.database.*;
import eve.net.RemoteConnection;
import eve.sys.Handle;
import eve.sys.TimeOut;
import eve.sys.Vm;
import java.io.IOException;
import java.net.Socket;

/** A desktop program that starts its partner on the device, and synchronises a database with it. One class is both. */
public class Notes {

  private static final int TEXT = 1;

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    RemoteConnection link = RemoteConnection.getConnection();
    Database notes = open(link.isMobile() ? "device-notes" : "desktop-notes");
    DatabaseEntry note = notes.getNewData();
    note.setField(TEXT, link.isMobile() ? "Written on the device" : "Written on the desktop");
    note.save();
    Synchronizer synchronizer = new Synchronizer(notes);
    if (link.isMobile()) {
      Socket socket = link.connectToService("notes", new TimeOut(10000));
      synchronizer.actAsRemote(socket.getInputStream(), socket.getOutputStream()).waitUntilCompletion();
    } else {
      // The command, here "Notes", is what follows "evemaker run" on the device.
      Socket socket = link.makeSyncConnection(
        "notes",
        "Notes",
        new TimeOut(60000),
        RemoteConnection.MOBILE_IS_VM_APPLICATION
      );
      synchronizer.getRemoteProxy(socket.getInputStream(), socket.getOutputStream());
      synchronizer.synchronize(new Handle());
      synchronizer.close();
    }
    FoundEntries all = notes.getEntries(notes.findSort("text"));
    for (int i = 0; i < all.size(); i++) System.out.println(all.get(i).getField(TEXT, ""));
    notes.close();
    Vm.exit(0);
  }

  private static Database open(String name) throws IOException {
    Database database = DatabaseManager.openDatabase(null, name, "rw");
    if (database.findField("text") == 0) {
      database.addSort("text", 0, database.addField("text", DatabaseTypes.STRING));
      database.enableSynchronization(0);
      database.save();
    }
    return database;
  }
}
