package eve.net;

import eve.io.block.RemoteProxy;
import eve.sys.Handle;
import evemaker.support.IoTask;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

/** Static helpers for sockets; the methods that return a handle work on a new thread. */
public class Net {

  public static final String infraRedHostName = "infra-red";

  private static final int STOP_CHECK_MILLIS = 100;

  public static Handle newSocket(String host, int port) {
    return IoTask.start(handle -> new Socket(host, port));
  }

  public static Handle newSocket(InetAddress address, int port) {
    return IoTask.start(handle -> new Socket(address, port));
  }

  public static Socket newSocket(Handle handle, Object host, int port) throws UnknownHostException, IOException {
    return host instanceof InetAddress ? new Socket((InetAddress) host, port) : new Socket(host.toString(), port);
  }

  public static Handle acceptConnection(ServerSocket server) {
    return IoTask.start(handle -> acceptConnection(handle, server));
  }

  /** Null when the handle is stopped first. */
  public static Socket acceptConnection(Handle handle, ServerSocket server) throws IOException {
    if (handle == null) return server.accept();
    int usual = server.getSoTimeout();
    server.setSoTimeout(STOP_CHECK_MILLIS);
    try {
      while (!handle.shouldStop) {
        try {
          return server.accept();
        } catch (java.net.SocketTimeoutException notYet) {
          continue;
        }
      }
      return null;
    } finally {
      if (!server.isClosed()) server.setSoTimeout(usual);
    }
  }

  public static InetAddress getLocalHost() throws UnknownHostException {
    return InetAddress.getLocalHost();
  }

  public static InetAddress getLocalAddress(Socket socket) {
    return socket.getLocalAddress();
  }

  public static InetAddress getLocalAddress(ServerSocket server) {
    return getLocalAddress(server, null);
  }

  public static InetAddress getRemoteAddress(Socket socket) {
    return socket.getInetAddress();
  }

  public static boolean isLoopbackAddress(InetAddress address) {
    return address.isLoopbackAddress();
  }

  public static boolean hasInfraRedPort() {
    return false;
  }

  public static String toOneHostAddress(InetAddress address) {
    return address.getHostAddress();
  }

  public static String toHostAddresses(InetAddress address) {
    return address.getHostAddress();
  }

  public static Socket[] pipe() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return new Socket[] { new Socket(server.getInetAddress(), server.getLocalPort()), server.accept() };
    }
  }

  /** Answers calls of the type's methods until the socket closes. Calls back to the client wait so long, or with 0 for 15 seconds. */
  public static Handle startRemoteServer(Object target, Class type, Socket socket, int timeOutMillis)
    throws IOException {
    return remoteProxy(type, socket, timeOutMillis).makeServerObject(
      target,
      socket.getInputStream(),
      socket.getOutputStream()
    );
  }

  /** An object of the interface, whose methods run at the other end of the socket. */
  public static Object startClientProxy(Class type, Socket socket, int timeOutMillis) throws IOException {
    RemoteProxy maker = remoteProxy(type, socket, timeOutMillis);
    maker.setConnection(socket);
    return maker.createProxy();
  }

  private static RemoteProxy remoteProxy(Class type, Socket socket, int timeOutMillis) throws IOException {
    socket.setTcpNoDelay(true);
    RemoteProxy maker = new RemoteProxy(type);
    if (timeOutMillis > 0) maker.setTimeOut(timeOutMillis);
    return maker;
  }

  /** For the address that stands for all, gives the other one, or with none this machine's. */
  public static InetAddress fixLocalAddress(InetAddress address, InetAddress otherwise) {
    try {
      return !address.isAnyLocalAddress() ? address : otherwise != null ? otherwise : getLocalHost();
    } catch (UnknownHostException e) {
      return InetAddress.getLoopbackAddress();
    }
  }

  public static InetAddress getLocalAddress(ServerSocket server, InetAddress otherwise) {
    return fixLocalAddress(server.getInetAddress(), otherwise);
  }

  public static InetAddress getLocalAddress(Socket socket, InetAddress otherwise) {
    return fixLocalAddress(socket.getLocalAddress(), otherwise);
  }

  public static InetAddress getRemoteAddress(Socket socket, InetAddress otherwise) {
    return fixLocalAddress(socket.getInetAddress(), otherwise);
  }

  /** Those by which other machines can reach this one. */
  public static InetAddress[] getLocalAddresses(boolean version4, boolean version6) {
    List<InetAddress> found = new ArrayList<>();
    try {
      for (NetworkInterface each : NetworkInterface.getLocalInterfaces(null, false)) {
        if (version4 && each.inet4Address != null) found.add(each.inet4Address);
        if (version6 && each.inet6Address != null) found.add(each.inet6Address);
      }
    } catch (IOException noNetwork) {
      found.clear();
    }
    return found.toArray(new InetAddress[0]);
  }

  public static InetAddress getInfraRedAddress() throws UnknownHostException {
    throw new UnknownHostException(infraRedHostName + ": this machine has no such port");
  }
}
