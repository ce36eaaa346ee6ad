package eve.net;

import eve.sys.Handle;
import eve.sys.TimeOut;
import eve.sys.TimedOutException;
import eve.sys.Vm;
import evemaker.remote.AgentClient;
import evemaker.remote.AutoStarts;
import evemaker.remote.Sockets;
import evemaker.remote.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;

/** Lets a program start its partner at the other end of a link between a desktop and a device, and reach it by sockets. */
public class RemoteConnection {

  public static final int AUTO_START_IS_VM_APPLICATION = 1;
  public static final int AUTO_START_EMULATOR = 2;
  public static final int AUTO_START_SERVICE = 4;
  public static final int AUTO_START_UNREGISTER_FROM_ALL = 8;
  public static final int MOBILE_IS_VM_APPLICATION = 1;
  public static final int MANUAL_MOBILE_START_ON_EMULATOR = 2;
  public static final int MOBILE_GET_COMMAND_FROM_REGISTRY = 4;
  public static final int STATUS_IS_DESKTOP = 1;
  public static final int STATUS_IS_MOBILE = 2;
  public static final int STATUS_IS_EMULATOR = 4;

  private static RemoteConnection shared;
  private final AgentClient agent;

  protected RemoteConnection() throws IOException {
    agent = AgentClient.open();
  }

  /** The same one until it closes. */
  public static synchronized RemoteConnection getConnection() throws IOException {
    if (shared == null || shared.agent.hasStopped()) shared = getNewConnection();
    return shared;
  }

  public static RemoteConnection getNewConnection() throws IOException {
    return new RemoteConnection();
  }

  /** It stops when the link ends, and stopping it closes this connection. */
  public Handle getConnectionHandle() {
    return agent;
  }

  public void exitSystemOnClosedConnection() {
    Threads.startDaemon(() -> {
      agent.waitUntilCompletion();
      Vm.exit(0);
    });
  }

  public int getStatus() {
    return agent.status & ~STATUS_IS_EMULATOR;
  }

  public boolean isMobile() {
    return (agent.status & STATUS_IS_MOBILE) != 0;
  }

  public boolean isEmulated() {
    return (agent.status & STATUS_IS_EMULATOR) != 0;
  }

  public static ServerSocket createServiceServerSocket() throws IOException {
    return createServiceServerSocket(0, 0);
  }

  /** On loopback, since only the agent connects to it. */
  public static ServerSocket createServiceServerSocket(int port, int backlog) throws IOException {
    return new ServerSocket(port, backlog, InetAddress.getLoopbackAddress());
  }

  public static ServerSocket createService(String name) throws IOException {
    RemoteConnection connection = getConnection();
    ServerSocket server = createServiceServerSocket();
    try {
      connection.postService(name, server);
      return server;
    } catch (IOException e) {
      server.close();
      throw e;
    }
  }

  public void postService(String name, ServerSocket server) throws IOException {
    InetAddress address = server.getInetAddress();
    postService(name, address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress(), server.getLocalPort());
  }

  /** The other side can find the service for as long as this connection is open. */
  public void postService(String name, String host, int port) throws IOException {
    agent.ask("postService", name + ";" + host + ":" + port);
  }

  /** The "host:port" of a service of the other side, as it is known there. */
  public String getService(String name) throws IOException {
    return agent.ask("getService", name);
  }

  public Socket connectToService(String name, TimeOut timeOut) throws IOException, InterruptedException {
    String address = getService(name);
    return connectToHost(Sockets.hostOf(address), Sockets.portOf(address), timeOut);
  }

  /** The other side makes the connection, so "localhost" is that machine. Null if the time ran out. */
  public Socket connectToHost(String host, int port, TimeOut timeOut) throws IOException, InterruptedException {
    try (ServerSocket near = createServiceServerSocket()) {
      agent.ask("makeBridge", "127.0.0.1;" + near.getLocalPort() + ";" + host + ";" + port);
      return accept(near, timeOut);
    }
  }

  /** Starts a program on the other side. With MOBILE_IS_VM_APPLICATION the command is what follows "evemaker run". */
  public void execRemote(String command, int options) throws IOException {
    agent.ask("runCommand", command + ";" + options);
  }

  /** Runs the first of the commands that can be started. */
  public void execRemote(String[] commands, int options) throws IOException {
    IOException first = null;
    for (String command : commands) {
      try {
        execRemote(command, options);
        return;
      } catch (IOException e) {
        if (first == null) first = e;
      }
    }
    throw first == null ? new IOException("No command was given.") : first;
  }

  public Socket makeSyncConnection(String service, String command, TimeOut timeOut, int options)
    throws TimedOutException, IOException, InterruptedException {
    return makeSyncConnection(service, new String[] { command }, timeOut, options);
  }

  /** Posts a service, starts the partner, and waits for it to call {@link #connectToService}. */
  public Socket makeSyncConnection(String service, String[] commands, TimeOut timeOut, int options)
    throws TimedOutException, IOException, InterruptedException {
    try (ServerSocket server = createServiceServerSocket()) {
      postService(service, server);
      if (!isEmulated() || (options & MANUAL_MOBILE_START_ON_EMULATOR) == 0) execRemote(commands, options);
      Socket socket = accept(server, timeOut);
      if (socket == null) throw new TimedOutException("Mobile application did not connect.");
      return socket;
    }
  }

  private Socket accept(ServerSocket server, TimeOut timeOut) throws IOException, InterruptedException {
    server.setSoTimeout(100);
    do {
      try {
        Socket socket = server.accept();
        socket.setTcpNoDelay(true);
        return socket;
      } catch (SocketTimeoutException notYet) {
        if (Thread.interrupted()) throw new InterruptedException();
        if (agent.hasStopped()) throw new IOException("The link has closed.");
      }
    } while (timeOut == null || !timeOut.hasExpired());
    return null;
  }

  /** A string from the other side's registry: the key's path, a backslash and the value's name. Empty if there is none, and null with no link. */
  public String getRegistryValue(String path) {
    try {
      return agent.ask("getRegistryKeyValue", path);
    } catch (IOException e) {
      return null;
    }
  }

  public static void registerAutoStart(String name, String command, int options) throws IOException {
    AutoStarts.register(name, command, options);
  }

  public static void registerAutoStartVMApp(String name, String command) throws IOException {
    registerAutoStart(name, command, AUTO_START_IS_VM_APPLICATION);
  }

  public static void unregisterAutoStart(String name, int options) {
    try {
      AutoStarts.unregister(name, options);
    } catch (IOException e) {
      throw new java.io.UncheckedIOException(e.getMessage(), e);
    }
  }

  public static void unregisterFromAllAutoStarts(String name) {
    unregisterAutoStart(name, AUTO_START_UNREGISTER_FROM_ALL);
  }
}
