package evemaker.internal.host;

import java.io.IOException;
import java.net.SocketException;
import java.net.UnknownHostException;

/** The host's sockets; an address is numeric text, and empty for any local one. */
public final class HostNetwork {

  private HostNetwork() {}

  public static native String hostName() throws UnknownHostException;

  /** For each address in turn: its interface's name, the address itself and the hardware address. */
  public static native String[] interfaceAddresses() throws SocketException;

  public static native String[] lookUp(String name) throws UnknownHostException;

  public static native String nameOf(String address) throws UnknownHostException;

  public static native Object connect(String address, int port, String from, int fromPort, int timeout, String tlsName)
    throws IOException;

  public static native Object listen(String address, int port, int backlog) throws SocketException;

  public static native Object bindDatagrams(String address, int port) throws SocketException;

  /** An address and a port. */
  public static native String[] localEndpoint(Object socket);

  public static native String[] remoteEndpoint(Object connection);

  public static native void close(Object socket);

  public static native Object accept(Object listener, int timeout) throws IOException;

  public static native int read(Object connection, byte[] bytes, int offset, int length, int timeout)
    throws IOException;

  public static native int available(Object connection);

  public static native void write(Object connection, byte[] bytes, int offset, int length) throws IOException;

  public static native void shutDownOutput(Object connection);

  public static native void configure(Object connection, boolean noDelay, boolean keepAlive);

  public static native void send(Object socket, byte[] bytes, int offset, int length, String address, int port)
    throws IOException;

  /** Gives the sender's address and port, and the number of bytes. */
  public static native String[] receive(Object socket, byte[] bytes, int offset, int length, int timeout)
    throws IOException;
}
