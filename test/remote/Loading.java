import eve.io.block.RemoteCallTask;
import eve.server.*;
import eve.sys.Vm;
import java.net.*;

/** "serve FOLDER" prints its port; "load PORT" runs what is there; "ask PORT NAME..." says which files are given. */
public class Loading {

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    if (args[0].equals("serve")) {
      RemoteAppEntry entry = new RemoteAppEntry("Served", "Served");
      entry.directories.add(eve.io.File.getNewFile(args[1]));
      entry.addProperty("colour", "red");
      RemoteAppServer server = new RemoteAppServer();
      server.addApplication(entry);
      ServerSocket socket = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
      System.out.println("port " + socket.getLocalPort());
      server.runServer(socket);
    }
    Socket socket = new Socket("127.0.0.1", Integer.parseInt(args[1]));
    if (args[0].equals("load")) {
      RemoteAppLoader loader = new RemoteAppLoader();
      loader.applicationName = "Served";
      loader.runClient(socket, null);
    }
    RemoteCallTask connection = RemoteCallTask.createProxyClient(socket);
    AppServer application = (AppServer) connection.createProxy(AppServer.class, "Served");
    for (int i = 2; i < args.length; i++) {
      if (
        application.getResource(args[i]) != null || application.getDeflatedResource(args[i]) != null
      ) System.out.println(args[i]);
    }
    try {
      connection.newCall("getResource(Ljava/lang/String;)[B").add(new eve.util.Tag()).call("Served");
    } catch (eve.io.block.RemoteCallException e) {
      System.out.println(e.getMessage());
    }
    Vm.exit(0);
  }
}
