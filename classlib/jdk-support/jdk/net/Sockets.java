package jdk.net;

import evemaker.internal.net.HostDatagrams;
import evemaker.internal.net.HostSocket;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.MulticastSocket;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketOption;
import java.util.Set;

/** The way to socket options from before sockets had the methods themselves. */
public class Sockets {

  private Sockets() {}

  public static <T> void setOption(Socket socket, SocketOption<T> option, T value) throws IOException {
    socket.setOption(option, value);
  }

  public static <T> T getOption(Socket socket, SocketOption<T> option) throws IOException {
    return socket.getOption(option);
  }

  public static <T> void setOption(ServerSocket socket, SocketOption<T> option, T value) throws IOException {
    socket.setOption(option, value);
  }

  public static <T> T getOption(ServerSocket socket, SocketOption<T> option) throws IOException {
    return socket.getOption(option);
  }

  public static <T> void setOption(DatagramSocket socket, SocketOption<T> option, T value) throws IOException {
    socket.setOption(option, value);
  }

  public static <T> T getOption(DatagramSocket socket, SocketOption<T> option) throws IOException {
    return socket.getOption(option);
  }

  public static Set<SocketOption<?>> supportedOptions(Class<?> type) {
    if (type == Socket.class || type == ServerSocket.class) return new HostSocket(
      type == ServerSocket.class
    ).settings.supported();
    if (type == DatagramSocket.class || type == MulticastSocket.class) return new HostDatagrams().settings.supported();
    throw new IllegalArgumentException("unknown socket type");
  }
}
