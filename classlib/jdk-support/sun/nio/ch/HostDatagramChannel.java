package sun.nio.ch;

import evemaker.internal.host.HostPoller;
import evemaker.internal.net.HostDatagrams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketOption;
import java.nio.ByteBuffer;
import java.nio.channels.AlreadyBoundException;
import java.nio.channels.AlreadyConnectedException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.MembershipKey;
import java.nio.channels.MulticastChannel;
import java.nio.channels.NotYetConnectedException;
import java.nio.channels.SelectionKey;
import java.nio.channels.spi.SelectorProvider;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Sends and receives UDP datagrams. */
final class HostDatagramChannel extends DatagramChannel implements Transfers.Interruptible {

  private static final int LARGEST = 0xffff;

  private final HostDatagrams host = new HostDatagrams();
  private final Map<List<Object>, Membership> memberships = new HashMap<>();
  private DatagramSocket adaptor;

  HostDatagramChannel(SelectorProvider provider, boolean isV6) {
    super(provider);
    host.prefersV6 = isV6;
  }

  public int readiness(Object poller) {
    return host.handle == null ? SelectionKey.OP_WRITE : HostPoller.readiness(poller, host.handle);
  }

  public void startWaiting() {
    begin();
  }

  public void stopWaiting(boolean isDone) throws AsynchronousCloseException {
    end(isDone);
  }

  public DatagramChannel bind(SocketAddress address) throws IOException {
    requireOpen();
    if (host.local != null) throw new AlreadyBoundException();
    host.bind(address == null ? null : Transfers.internet(address));
    return this;
  }

  public DatagramChannel connect(SocketAddress address) throws IOException {
    InetSocketAddress remote = Transfers.internet(address);
    requireOpen();
    if (isConnected()) throw new AlreadyConnectedException();
    if (host.local == null) host.prefersV6 |= remote.getAddress() instanceof Inet6Address;
    host.bound();
    host.remote = remote;
    return this;
  }

  public DatagramChannel disconnect() {
    host.remote = null;
    return this;
  }

  public boolean isConnected() {
    return host.remote != null;
  }

  /** Null if none is waiting for a channel that does not block. */
  private DatagramPacket take(long room) throws IOException {
    requireOpen();
    host.bound();
    while (isReadyFor(SelectionKey.OP_READ, 0)) {
      DatagramPacket packet = new DatagramPacket(new byte[(int) Math.min(room, LARGEST)], 0);
      if (host.receive(packet, packet.getData().length, 0)) return packet;
    }
    return null;
  }

  public SocketAddress receive(ByteBuffer target) throws IOException {
    if (target.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    DatagramPacket packet = take(target.remaining());
    if (packet == null) return null;
    target.put(packet.getData(), 0, packet.getLength());
    return packet.getSocketAddress();
  }

  public int send(ByteBuffer source, SocketAddress target) throws IOException {
    if (isConnected() && !host.remote.equals(target)) throw new AlreadyConnectedException();
    return send(new ByteBuffer[] { source }, 0, 1, Transfers.internet(target));
  }

  private int send(ByteBuffer[] sources, int offset, int length, InetSocketAddress target) throws IOException {
    requireOpen();
    ByteBuffer whole = ByteBuffer.allocate((int) Transfers.remaining(sources, offset, length));
    for (int i = offset; i < offset + length; i++) whole.put(sources[i]);
    host.send(whole.array(), 0, whole.capacity(), target);
    return whole.capacity();
  }

  private InetSocketAddress peer() throws IOException {
    requireOpen();
    if (!isConnected()) throw new NotYetConnectedException();
    return host.remote;
  }

  public int read(ByteBuffer target) throws IOException {
    return (int) read(new ByteBuffer[] { target }, 0, 1);
  }

  public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
    peer();
    DatagramPacket packet = take(Transfers.remaining(targets, offset, length));
    if (packet == null) return 0;
    for (int i = offset, at = 0, part; at < packet.getLength(); i++, at += part) {
      part = Math.min(targets[i].remaining(), packet.getLength() - at);
      targets[i].put(packet.getData(), at, part);
    }
    return packet.getLength();
  }

  public int write(ByteBuffer source) throws IOException {
    return (int) write(new ByteBuffer[] { source }, 0, 1);
  }

  public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
    return send(sources, offset, length, peer());
  }

  public MembershipKey join(InetAddress group, NetworkInterface on) throws IOException {
    return membership(group, on, null);
  }

  public MembershipKey join(InetAddress group, NetworkInterface on, InetAddress source) throws IOException {
    return membership(group, on, Objects.requireNonNull(source));
  }

  private synchronized MembershipKey membership(InetAddress group, NetworkInterface on, InetAddress source)
    throws IOException {
    if (!group.isMulticastAddress()) throw new IllegalArgumentException("Group not a multicast address");
    requireOpen();
    List<Object> identity = Arrays.asList(group, Objects.requireNonNull(on), source);
    if (!memberships.containsKey(identity)) {
      host.setMembership(true, group, on, source);
      memberships.put(identity, new Membership(identity));
    }
    return memberships.get(identity);
  }

  public SocketAddress getRemoteAddress() throws IOException {
    requireOpen();
    return host.remote;
  }

  public SocketAddress getLocalAddress() throws IOException {
    requireOpen();
    return host.local;
  }

  public <T> DatagramChannel setOption(SocketOption<T> option, T value) throws IOException {
    requireOpen();
    host.set(option, value);
    return this;
  }

  public <T> T getOption(SocketOption<T> option) throws IOException {
    requireOpen();
    return (T) host.settings.get(option.name());
  }

  public Set<SocketOption<?>> supportedOptions() {
    return host.settings.supported();
  }

  public synchronized DatagramSocket socket() {
    try {
      if (adaptor == null) adaptor = new Adaptor();
      return adaptor;
    } catch (SocketException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each operation asks for the mode itself. */
  protected void implConfigureBlocking(boolean isBlocking) throws IOException {
    requireOpen();
  }

  protected void implCloseSelectableChannel() {
    host.close();
  }

  private final class Adaptor extends DatagramSocket {

    Adaptor() throws SocketException {
      super(host, false);
    }

    public DatagramChannel getChannel() {
      return HostDatagramChannel.this;
    }

    public void receive(DatagramPacket packet) throws IOException {
      requireBlocking();
      super.receive(packet);
    }

    public void close() {
      try {
        HostDatagramChannel.this.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final class Membership extends MembershipKey {

    private final List<Object> identity;

    Membership(List<Object> identity) {
      this.identity = identity;
    }

    public boolean isValid() {
      return isOpen() && memberships.get(identity) == this;
    }

    public void drop() {
      try {
        if (isValid()) host.setMembership(false, group(), networkInterface(), sourceAddress());
        memberships.remove(identity, this);
      } catch (SocketException e) {
        throw new UncheckedIOException(e);
      }
    }

    public MembershipKey block(InetAddress source) {
      throw new UnsupportedOperationException("The host cannot block a source");
    }

    public MembershipKey unblock(InetAddress source) {
      throw new IllegalStateException("not blocked");
    }

    public MulticastChannel channel() {
      return HostDatagramChannel.this;
    }

    public InetAddress group() {
      return (InetAddress) identity.get(0);
    }

    public NetworkInterface networkInterface() {
      return (NetworkInterface) identity.get(1);
    }

    public InetAddress sourceAddress() {
      return (InetAddress) identity.get(2);
    }
  }
}
