package sun.nio.ch;

import java.net.ProtocolFamily;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.nio.channels.Pipe;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.spi.AbstractSelector;
import java.nio.channels.spi.SelectorProvider;

/** Channels over the host's sockets. */
public final class SelectorProviderImpl extends SelectorProvider {

  public AbstractSelector openSelector() {
    return new HostSelector(this);
  }

  public Pipe openPipe() {
    return new MemoryPipe(this);
  }

  public DatagramChannel openDatagramChannel() {
    return new HostDatagramChannel(this, false);
  }

  public DatagramChannel openDatagramChannel(ProtocolFamily family) {
    if (isUnix(family)) throw new UnsupportedOperationException("Protocol family not supported");
    return new HostDatagramChannel(this, family == StandardProtocolFamily.INET6);
  }

  public ServerSocketChannel openServerSocketChannel() {
    return new HostServerChannel(this, false);
  }

  public ServerSocketChannel openServerSocketChannel(ProtocolFamily family) {
    return new HostServerChannel(this, isUnix(family));
  }

  public SocketChannel openSocketChannel() {
    return new HostSocketChannel(this, false);
  }

  public SocketChannel openSocketChannel(ProtocolFamily family) {
    return new HostSocketChannel(this, isUnix(family));
  }

  private static boolean isUnix(ProtocolFamily family) {
    if (family.getClass() != StandardProtocolFamily.class) throw new UnsupportedOperationException(
      "Protocol family not supported"
    );
    return family == StandardProtocolFamily.UNIX;
  }
}
