package evemaker.internal.host;

import java.io.IOException;
import java.net.SocketException;
import java.net.UnknownHostException;

/** The host's sockets; an address is numeric text, and empty for any local one. With no port, it is a path. */
public final class HostNetwork {

  public static final int NO_PORT = -1;

  private HostNetwork() {}

  public static native String hostName() throws UnknownHostException;

  /** For each address in turn: its interface's name, the address itself, its prefix length and the hardware address. */
  public static native String[] interfaceAddresses() throws SocketException;

  public static native String[] lookUp(String name) throws UnknownHostException;

  public static native String nameOf(String address) throws UnknownHostException;

  /** Gives an attempt, at once. */
  public static native Object connect(String address, int port, String from, int fromPort) throws IOException;

  public static native Object finishConnecting(Object attempt, int timeout) throws IOException;

  /** Gives a connection that speaks TLS, in place of this one, if the host trusts the peer to have that name. */
  public static native Object secure(Object connection, String name, int timeout) throws IOException;

  public static native String cipherSuite(Object connection);

  /** In DER; null past the end of the chain. */
  public static native byte[] peerCertificate(Object connection, int index);

  public static native Object listen(String address, int port, int backlog) throws SocketException;

  public static native Object bindDatagrams(String address, int port, boolean sharesPort) throws SocketException;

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

  public static native void configure(
    Object connection,
    boolean noDelay,
    boolean keepAlive,
    int idleSeconds,
    boolean resets
  );

  /** Writes what there is room for without waiting, and gives the count. */
  public static native int offer(Object connection, byte[] bytes, int offset, int length) throws IOException;

  public static native void configureDatagrams(Object socket, boolean broadcasts, int hops, boolean loops, String from)
    throws SocketException;

  public static native void setMembership(Object socket, boolean isMember, String group, String on, String source)
    throws SocketException;

  public static native void send(Object socket, byte[] bytes, int offset, int length, String address, int port)
    throws IOException;

  /** Gives the sender's address and port, and the number of bytes. */
  public static native String[] receive(Object socket, byte[] bytes, int offset, int length, int timeout)
    throws IOException;

  /** True in a page, which has no sockets. */
  public static native boolean onlyFetches();

  /** Gives a response, which is read and closed like a connection. The headers are names and values in turn. */
  public static native Object fetch(
    String method,
    String url,
    String[] headers,
    byte[] body,
    boolean followsRedirects,
    boolean usesCaches,
    int timeout
  ) throws IOException;

  /** The final URL, the status line, and then the headers. */
  public static native String[] describe(Object response);
}
