package evemaker.remote;

import eve.io.block.BlockInputStream;
import eve.io.block.BlockOutputStream;
import eve.io.block.RemoteCallHandlerObject;
import eve.io.block.RemoteCallTask;
import eve.io.block.RemoteProxy;
import eve.net.RemoteConnection;
import eve.sys.TimeOut;
import eve.util.mString;
import evemaker.launch.VmCommand;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;

/** One end of a link between a desktop and a device. It acts for the other end, and serves the programs of its own machine. */
public final class Agent implements Peer {

  private static final int CALL_MILLIS = 60000;
  private static final int SERVICE_START_MILLIS = 20000;

  /** The STATUS bits of {@link RemoteConnection}. */
  final int status;
  final AgentPort port;
  final Map<String, String> services = new Hashtable<>();
  final Peer peer;
  private final RemoteCallTask link;

  private Agent(int status, BlockInputStream in, BlockOutputStream out) throws IOException {
    this.status = status;
    port = new AgentPort(this);
    link = new RemoteCallTask() {
      protected void connectionClosed() {
        port.close();
      }
    };
    peer = (Peer) link.createProxy(Peer.class);
    RemoteCallHandlerObject handler = new RemoteCallHandlerObject(in, out);
    handler.timeOut = CALL_MILLIS;
    handler.setDaemon(true);
    handler.addTarget(null, this, Peer.class);
    link.start(handler);
    port.open();
  }

  /** Links this desktop to its device. */
  static Agent toDevice(Pairing pairing) throws IOException {
    Socket socket = Sockets.connect(pairing.address);
    try {
      SecureLink secure = new SecureLink(socket, pairing.code, false);
      return new Agent(RemoteConnection.STATUS_IS_DESKTOP, secure.in, secure.out);
    } catch (IOException e) {
      socket.close();
      throw new IOException(pairing.address + ": " + e.getMessage(), e);
    }
  }

  /** Takes links from paired desktops until the socket closes. */
  public static void serveAsDevice(ServerSocket server, PrintWriter log) {
    Sockets.serve(server, socket -> {
      String desktop = socket.getInetAddress().getHostAddress();
      try {
        // Read anew, so that a new code takes effect at once.
        SecureLink secure = new SecureLink(socket, Pairing.ownCode(false), true);
        log.println(desktop + " has connected.");
        new Agent(RemoteConnection.STATUS_IS_MOBILE, secure.in, secure.out).announce().awaitEnd();
        log.println(desktop + " has left.");
      } catch (IOException e) {
        log.println(desktop + " was refused. " + e.getMessage());
      }
    });
  }

  /** Both ends on this machine. Gives the desktop's. */
  public static Agent emulate() throws IOException {
    InputStream[] inputs = new InputStream[2];
    OutputStream[] outputs = new OutputStream[2];
    RemoteProxy.createTestStreams(inputs, outputs);
    Agent[] ends = new Agent[2];
    for (int i = 0; i < ends.length; i++) {
      int side = i == 0 ? RemoteConnection.STATUS_IS_DESKTOP : RemoteConnection.STATUS_IS_MOBILE;
      ends[i] = new Agent(
        side | RemoteConnection.STATUS_IS_EMULATOR,
        new BlockInputStream(inputs[i]),
        new BlockOutputStream(outputs[i])
      );
    }
    AgentAddress.announceToOriginal(ends[0].port.address, ends[1].port.address);
    ends[1].announce();
    return ends[0].announce();
  }

  /** Lets this user's programs find the agent, and on a desktop starts those that were waiting for a link. */
  Agent announce() throws IOException {
    port.announce();
    if (!isMobile()) AutoStarts.run(this, isEmulated() ? RemoteConnection.AUTO_START_EMULATOR : 0, null);
    return this;
  }

  boolean isMobile() {
    return (status & RemoteConnection.STATUS_IS_MOBILE) != 0;
  }

  boolean isEmulated() {
    return (status & RemoteConnection.STATUS_IS_EMULATOR) != 0;
  }

  public void awaitEnd() {
    link.handler.waitUntilCompletion();
  }

  public void close() {
    link.close();
  }

  void post(String name, String address) {
    synchronized (services) {
      services.put(name, address);
      services.notifyAll();
    }
  }

  public String findService(String name, boolean mayStartIt) throws IOException {
    if (mayStartIt && !services.containsKey(name) && AutoStarts.run(this, RemoteConnection.AUTO_START_SERVICE, name)) {
      synchronized (services) {
        try {
          for (
            TimeOut left = new TimeOut(SERVICE_START_MILLIS);
            !services.containsKey(name) && !left.hasExpired();

          ) left.waitOn(services);
        } catch (InterruptedException e) {
          throw new InterruptedIOException();
        }
      }
    }
    String address = services.get(name);
    if (address == null) throw new IOException("Service \"" + name + "\" not available.");
    return address;
  }

  public String readRegistry(String path) {
    int last = path.lastIndexOf('\\');
    return mString.toString(
      eve.sys.Registry.readRegistryString(path.substring(0, Math.max(last, 0)), path.substring(last + 1))
    );
  }

  public void start(String command, int options) throws IOException {
    if (isEmulated() && (options & RemoteConnection.MANUAL_MOBILE_START_ON_EMULATOR) != 0) return;
    List<String> words = VmCommand.words(
      (options & RemoteConnection.MOBILE_GET_COMMAND_FROM_REGISTRY) != 0 ? readRegistry(command) : command
    );
    if (words.isEmpty()) throw new IOException("\"" + command + "\" gives no command to run.");
    ProcessBuilder builder = new ProcessBuilder(
      (options & RemoteConnection.MOBILE_IS_VM_APPLICATION) != 0 ? VmCommand.with(words) : words
    );
    builder.environment().put(AgentAddress.VARIABLE, port.address.toString());
    builder.inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE).start().getOutputStream().close();
  }

  public OutputStream connect(String host, int port, OutputStream answers) throws IOException {
    try {
      Bridge bridge = new Bridge(Sockets.connect(host, port));
      bridge.sendTo(answers);
      return bridge;
    } catch (IOException e) {
      answers.close();
      throw e;
    }
  }
}
