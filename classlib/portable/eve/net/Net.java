package eve.net;

import eve.sys.Handle;
import evemaker.support.IoTask;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;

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
    return server.getInetAddress();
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
}
