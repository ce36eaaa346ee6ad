import eve.net.*;
import eve.sys.*;
import java.io.*;
import java.net.Socket;

/** Both ends of a link, started by hand. The mobile end sends back what it gets. "emulate" runs the emulator. */
public class Partner {

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    if (args.length > 0) {
      System.out.println("emulator " + RemoteServer.startEmulator(false));
      Thread.sleep(Long.MAX_VALUE);
    }
    RemoteConnection link = RemoteConnection.getConnection();
    if (link.isMobile()) {
      Socket socket = waitFor(link, "echo");
      byte[] buffer = new byte[8192];
      for (int count; (count = socket.getInputStream().read(buffer)) >= 0; ) socket
        .getOutputStream()
        .write(buffer, 0, count);
    } else {
      Socket socket = RemoteConnection.createService("echo").accept();
      socket.getOutputStream().write("a line\n".getBytes("UTF-8"));
      System.out.println(
        link.isEmulated() + " " + new BufferedReader(new InputStreamReader(socket.getInputStream())).readLine()
      );
      socket.close();
    }
    Vm.exit(0);
  }

  static Socket waitFor(RemoteConnection link, String service) throws Exception {
    for (int tries = 0; ; tries++) {
      try {
        return link.connectToService(service, new TimeOut(10000));
      } catch (IOException notPostedYet) {
        if (tries == 200) throw notPostedYet;
        Thread.sleep(200);
      }
    }
  }
}
