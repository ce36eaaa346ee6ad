package evemaker.remote;

import eve.net.RemoteServer;
import eve.server.RemoteAppEntry;
import eve.server.RemoteAppLoader;
import eve.server.RemoteAppServer;
import evemaker.launch.AppFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The work of "evemaker remote", which has checked the arguments. */
public final class RemoteCommands {

  private static final PrintWriter LOG = new PrintWriter(System.out, true);

  private RemoteCommands() {}

  public static void main(String[] words) throws Exception {
    try {
      run(words[0], Arrays.copyOfRange(words, 1, words.length));
    } catch (IOException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(1);
    }
  }

  private static void run(String command, String[] words) throws Exception {
    switch (command) {
      case "serve":
        serve(words);
        break;
      case "load":
        load(words[0], words[1]);
        break;
      case "device":
        ServerSocket server = Sockets.listen(words[0], Integer.parseInt(words[1]));
        String address = server.getInetAddress().isAnyLocalAddress()
          ? "HOST:" + server.getLocalPort()
          : Sockets.addressOf(server);
        String code = Pairing.ownCode(Boolean.parseBoolean(words[2]));
        LOG.println(
          "This is a device. A desktop that is paired with it can run any program here. To pair one, run there:"
        );
        LOG.println("  evemaker remote pair " + address + " " + code);
        Agent.serveAsDevice(server, LOG);
        break;
      case "pair":
        Pairing.pair(words[0], words[1]);
        LOG.println("Paired with " + words[0] + ".");
        break;
      case "unpair":
        LOG.println(Pairing.forget() ? "The device is forgotten." : "No device was paired.");
        break;
      case "connect":
        Pairing pairing = Pairing.saved();
        if (pairing == null) throw new IOException(
          "No device is paired. Run \"evemaker remote device\" on one, which says how."
        );
        Agent agent = Agent.toDevice(pairing).announce();
        LOG.println("Connected to " + pairing.address + ".");
        agent.awaitEnd();
        throw new IOException("The link to " + pairing.address + " has closed.");
      default:
        RemoteServer.main(words);
    }
  }

  /** Takes the host, the port, the name, the class, the properties, the class path and then the command line. */
  private static void serve(String[] words) throws IOException {
    RemoteAppEntry entry = new RemoteAppEntry(words[2], words[3]) {
      public String getEncodedProperties() {
        return words[4];
      }

      public String[] getCommandLine() {
        return Arrays.copyOfRange(words, 6, words.length);
      }
    };
    for (String place : words[5].split("\n")) entry.directories.add(AppFiles.open(place));
    RemoteAppServer applications = new RemoteAppServer();
    applications.addApplication(entry);
    ServerSocket server = Sockets.listen(words[0], Integer.parseInt(words[1]));
    LOG.println("Serving " + entry.applicationName + " at " + Sockets.addressOf(server));
    applications.runServer(server);
  }

  private static void load(String address, String name) throws Exception {
    List<String> offered = new ArrayList<>();
    RemoteAppLoader loader = new RemoteAppLoader() {
      protected String selectApplication(String[] names) {
        offered.addAll(Arrays.asList(names));
        return super.selectApplication(names);
      }
    };
    loader.applicationName = name;
    try {
      if (loader.runClient(Sockets.connect(address), address)) return;
    } catch (ClassNotFoundException e) {
      throw new IOException(address + " does not have the starting class " + e.getMessage() + ".");
    }
    if (offered.isEmpty()) throw new IOException(address + " serves no application.");
    throw new IOException("Name one of the applications of " + address + ": " + String.join(", ", offered));
  }
}
