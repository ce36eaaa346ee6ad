package evemaker.remote;

import eve.sys.Convert;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Listens and connects, with messages that say what to do. */
public final class Sockets {

  private static final int CONNECT_MILLIS = 10000;
  private static final int MOST_CONNECTIONS = 64;

  public interface Service {
    /** Returns when the connection is over. */
    void serve(Socket socket) throws IOException;
  }

  private Sockets() {}

  /** No host means loopback, and "Any" every address. */
  public static ServerSocket listen(String host, int port) throws IOException {
    try {
      if (host == null || host.isEmpty() || host.equals("localhost")) return new ServerSocket(
        port,
        0,
        InetAddress.getLoopbackAddress()
      );
      return new ServerSocket(port, 0, host.equalsIgnoreCase("any") ? null : InetAddress.getByName(host));
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
        "Cannot listen at " +
          (host == null ? "localhost" : host) +
          ":" +
          port +
          " (" +
          e.getMessage() +
          "). Choose another address or port.",
        e
      );
    }
  }

  public static Socket connect(String host, int port) throws IOException {
    Socket socket = new Socket();
    try {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      socket.setTcpNoDelay(true);
      return socket;
    } catch (IOException | IllegalArgumentException e) {
      socket.close();
      String cause = e instanceof UnknownHostException ? "no such host" : e.getMessage();
      throw new IOException(
        "Cannot connect to " +
          host +
          ":" +
          port +
          " (" +
          cause +
          "). Check the address, and that the other end is running.",
        e
      );
    }
  }

  /** Takes "host:port". */
  public static Socket connect(String address) throws IOException {
    return connect(hostOf(address), portOf(address));
  }

  public static String hostOf(String address) {
    return address.substring(0, Math.max(address.lastIndexOf(':'), 0));
  }

  public static int portOf(String address) {
    return Convert.toInt(address.substring(address.lastIndexOf(':') + 1));
  }

  public static String addressOf(ServerSocket server) {
    String host = server.getInetAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + server.getLocalPort();
  }

  /** Gives each connection a thread, until the server socket closes; that ends the connections too. */
  public static void serve(ServerSocket server, Service service) {
    Set<Socket> open = Collections.synchronizedSet(new HashSet<>());
    try {
      while (true) {
        Socket socket = server.accept();
        if (open.size() >= MOST_CONNECTIONS) socket.close();
        else if (open.add(socket)) Threads.startDaemon(() -> serveOne(socket, service, open));
      }
    } catch (IOException closed) {
      for (Socket socket : open.toArray(new Socket[0])) Threads.discard(socket);
    }
  }

  private static void serveOne(Socket socket, Service service, Set<Socket> open) {
    try (Socket served = socket) {
      served.setTcpNoDelay(true);
      service.serve(served);
    } catch (IOException theClientLeft) {
      return;
    } finally {
      open.remove(socket);
    }
  }
}
