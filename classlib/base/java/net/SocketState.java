package java.net;

import evemaker.internal.host.HostNetwork;

/** What every kind of socket has; buffer sizes, address reuse and traffic class are hints the host ignores. */
final class SocketState {

  Object handle;
  InetSocketAddress local;
  boolean closed;
  int timeout;
  int sendBufferSize = 65536;
  int receiveBufferSize = 65536;
  int trafficClass;
  boolean reuseAddress;

  SocketState open() throws SocketException {
    if (closed) throw new SocketException("Socket is closed");
    return this;
  }

  InetSocketAddress unbound(SocketAddress address) throws SocketException {
    if (open().local != null) throw new SocketException("Already bound");
    return InetSocketAddress.local(address);
  }

  void bound(Object handle, InetSocketAddress wanted) {
    this.handle = handle;
    local = new InetSocketAddress(wanted.getAddress(), Integer.parseInt(HostNetwork.localEndpoint(handle)[1]));
  }

  int localPort() {
    return local == null ? -1 : local.getPort();
  }

  void setTimeout(int millis) throws SocketException {
    if (millis < 0) throw new IllegalArgumentException("timeout can't be negative");
    open().timeout = millis;
  }

  static int checkSize(int size) {
    if (size <= 0) throw new IllegalArgumentException("invalid buffer size");
    return size;
  }

  void close() {
    if (!closed && handle != null) HostNetwork.close(handle);
    closed = true;
  }
}
