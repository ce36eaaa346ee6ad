package evemaker.remote;

import eve.sys.Convert;
import eve.sys.Device;
import eve.sys.Handle;
import eve.sys.Task;
import eve.sys.TimeOut;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Hashtable;
import java.util.Map;

/** A program's connection to the agent of its machine, which may be the original's. As a task it runs until that ends. */
public final class AgentClient extends Task {

  private static final int FIRST_REPLY_MILLIS = 5000;
  private static final int REPLY_MILLIS = 70000;
  private static final int KEEP_ALIVE_MILLIS = 2000;

  public int status;
  private final Socket socket;
  private final Map<String, Handle> unanswered = new Hashtable<>();
  private int lastId;

  private AgentClient(AgentAddress address) throws IOException {
    socket = Sockets.connect("127.0.0.1", address.port);
    setDaemon(true);
    start();
    try {
      if (address.key != null) ask("authorize", address.key, FIRST_REPLY_MILLIS);
      status = Convert.toInt(ask("getStatus", "", FIRST_REPLY_MILLIS));
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  /** Takes the agent that started this program, or one that is running, or else starts one that links to the paired device. */
  public static AgentClient open() throws IOException {
    AgentAddress starter = AgentAddress.parse(System.getenv(AgentAddress.VARIABLE));
    if (starter != null) return new AgentClient(starter);
    boolean actsAsMobile = Device.isMobile();
    AgentClient running = toRunning(actsAsMobile);
    if (running != null) return running;
    Pairing pairing = actsAsMobile ? null : Pairing.saved();
    if (pairing != null) return new AgentClient(Agent.toDevice(pairing).port.address);
    running = toRunning(true);
    if (running != null) return running;
    // Where there are no sockets, as in a page, this says so.
    new ServerSocket(0, 1, InetAddress.getLoopbackAddress()).close();
    throw new IOException(
      "Could not communicate with RemoteConnection agent. Pair a device with \"evemaker remote pair\", or start \"evemaker remote emulator\"."
    );
  }

  /** Null if none answers. */
  public static AgentClient toRunning(boolean isMobile) throws IOException {
    for (AgentAddress address : AgentAddress.announced(isMobile)) {
      try {
        return new AgentClient(address);
      } catch (IOException hasEnded) {
        continue;
      }
    }
    return null;
  }

  public String ask(String command, String data) throws IOException {
    return ask(command, data, REPLY_MILLIS);
  }

  private String ask(String command, String data, int millis) throws IOException {
    if (data.contains("\n") || data.contains("\r")) throw new IOException(
      "The argument of " + command + " must be one line."
    );
    Handle reply = new Handle();
    String id;
    synchronized (unanswered) {
      id = String.valueOf(++lastId);
      unanswered.put("reply," + id, reply);
    }
    try {
      AgentPort.writeLine(socket, "command," + id + ":" + command + ":" + data);
      if (!reply.waitUntilCompletion(new TimeOut(millis))) throw new IOException(
        "The RemoteConnection agent does not answer."
      );
    } finally {
      unanswered.remove("reply," + id);
    }
    if (reply.error != null) throw new IOException(reply.error.getMessage());
    return (String) reply.returnValue;
  }

  protected void doRun() {
    Threads.startDaemon(() -> Threads.discard(this::keepAlive));
    try (InputStream in = new BufferedInputStream(socket.getInputStream())) {
      for (String line; (line = AgentPort.readLine(in)) != null; ) {
        String[] parts = line.split(":", 3);
        Handle reply = parts.length == 3 ? unanswered.get(parts[0]) : null;
        if (reply != null) reply.setResult(parts[1].equals("OK") ? parts[2] : new IOException(parts[2]));
      }
    } catch (IOException e) {
      error = e;
    }
    for (Handle reply : unanswered.values().toArray(new Handle[0])) reply.fail(new IOException("The link has closed."));
  }

  private void keepAlive() throws IOException {
    while (!waitUntilCompletion(new TimeOut(KEEP_ALIVE_MILLIS))) AgentPort.writeLine(socket, AgentPort.KEEP_ALIVE);
  }

  protected void interrupt() {
    Threads.discard(socket);
  }
}
