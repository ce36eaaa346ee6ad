package evemaker.remote;

import eve.sys.Convert;
import eve.sys.RemoteMethodException;
import evemaker.support.Settings;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Where an agent takes the commands of local programs: "command,1:name:data" is answered by "reply,1:OK:data". */
final class AgentPort {

  static final String KEEP_ALIVE = "-KeepAlive-";
  private static final int LONGEST_LINE = 64 * 1024;

  final AgentAddress address;
  private final Agent agent;
  private final ServerSocket server = Sockets.listen(null, 0);

  AgentPort(Agent agent) throws IOException {
    this.agent = agent;
    address = new AgentAddress(server.getLocalPort(), Pairing.newCode());
  }

  /** Null at the end of the stream. */
  static String readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next; (next = in.read()) != '\n'; line.write(next)) {
      if (next < 0) return null;
      if (line.size() > LONGEST_LINE) throw new IOException("A line is too long.");
    }
    return new String(line.toByteArray(), StandardCharsets.UTF_8).replace("\r", "");
  }

  static void writeLine(Socket socket, String line) throws IOException {
    synchronized (socket) {
      socket.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  void open() {
    Threads.startDaemon(() -> Sockets.serve(server, socket -> new Client().serve(socket)));
  }

  void announce() throws IOException {
    Settings.write(AgentAddress.settingFor(agent.isMobile()), address.toString());
  }

  void close() {
    Threads.discard(server);
    String setting = AgentAddress.settingFor(agent.isMobile());
    Threads.discard(() -> {
      if (address.toString().equals(Settings.read(setting))) Settings.delete(setting);
    });
  }

  private final class Client {

    private final Map<String, String> posted = new HashMap<>();
    private boolean hasKey;

    /** The first line that is no command ends the connection, so a web page's request gets nowhere. */
    void serve(Socket socket) throws IOException {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      try {
        for (String line; (line = readLine(in)) != null; ) {
          String[] parts = line.split(":", 3);
          if (line.equals(KEEP_ALIVE)) writeLine(socket, KEEP_ALIVE);
          else if (parts.length < 3 || !parts[0].startsWith("command,")) return;
          else writeLine(
            socket,
            parts[0].replace("command", "reply") + ":" + reply(parts[1], parts[2]).replace('\n', ' ')
          );
        }
      } finally {
        posted.forEach(agent.services::remove);
      }
    }

    private String reply(String command, String data) {
      try {
        return "OK:" + perform(command, data);
      } catch (IndexOutOfBoundsException e) {
        return "Error:" + command + " lacks an argument.";
      } catch (IOException | RemoteMethodException e) {
        return "Error:" + e.getMessage();
      }
    }

    private String perform(String command, String data) throws IOException {
      if (command.equals("authorize")) {
        hasKey = java.security.MessageDigest.isEqual(
          data.getBytes(StandardCharsets.UTF_8),
          address.key.getBytes(StandardCharsets.UTF_8)
        );
      }
      // The original's programs have no key. They may talk to each other through the emulator, which reaches only this machine.
      if (
        !hasKey &&
        (!agent.isEmulated() || Arrays.asList("authorize", "runCommand", "getRegistryKeyValue").contains(command))
      ) {
        throw new IOException("This program is not paired with the agent, so " + command + " is refused.");
      }
      int last = data.lastIndexOf(';');
      switch (command) {
        case "authorize":
          return "";
        case "getStatus":
          return String.valueOf(agent.status);
        case "postService":
          posted.put(data.substring(0, last), data.substring(last + 1));
          agent.post(data.substring(0, last), data.substring(last + 1));
          return "";
        case "getService":
          return agent.peer.findService(data, hasKey);
        case "getRegistryKeyValue":
          return agent.peer.readRegistry(data);
        case "runCommand":
          agent.peer.start(data.substring(0, last), Convert.toInt(data.substring(last + 1)));
          return "";
        case "canConnectTo":
          return "false";
        case "makeBridge":
          return bridge(data.split(";"));
        default:
          throw new IOException("There is no command " + command + ".");
      }
    }

    /** Takes a host and port on this side, and then those on the other. */
    private String bridge(String[] ends) throws IOException {
      for (String host : new String[] { ends[0], ends[2] }) {
        if (!hasKey && !Arrays.asList("localhost", "127.0.0.1").contains(host)) throw new IOException(
          "A program that is not paired can reach only localhost."
        );
      }
      int distantPort = Convert.toInt(ends[3]);
      Socket near = Sockets.connect(ends[0], Convert.toInt(ends[1]));
      try {
        Bridge bridge = new Bridge(near);
        bridge.sendTo(agent.peer.connect(ends[2], distantPort, bridge));
        return "";
      } catch (IOException | RuntimeException e) {
        near.close();
        throw e;
      }
    }
  }
}
