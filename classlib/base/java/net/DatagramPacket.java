package java.net;

/** The bytes of a datagram and the address of its other end. */
public final class DatagramPacket {

  private byte[] data;
  private int offset;
  private InetAddress address;
  private int port;
  int length;
  /** How much a receive may store; unlike the length, a receive does not change it. */
  int capacity;

  public DatagramPacket(byte[] data, int length) {
    this(data, 0, length);
  }

  public DatagramPacket(byte[] data, int offset, int length) {
    setData(data, offset, length);
  }

  public DatagramPacket(byte[] data, int length, InetAddress address, int port) {
    this(data, 0, length, address, port);
  }

  public DatagramPacket(byte[] data, int offset, int length, InetAddress address, int port) {
    this(data, offset, length);
    setAddress(address);
    setPort(port);
  }

  public DatagramPacket(byte[] data, int length, SocketAddress address) {
    this(data, 0, length, address);
  }

  public DatagramPacket(byte[] data, int offset, int length, SocketAddress address) {
    this(data, offset, length);
    setSocketAddress(address);
  }

  public InetAddress getAddress() {
    return address;
  }

  public int getPort() {
    return port;
  }

  public byte[] getData() {
    return data;
  }

  public int getOffset() {
    return offset;
  }

  public int getLength() {
    return length;
  }

  public SocketAddress getSocketAddress() {
    return new InetSocketAddress(address, port);
  }

  public void setData(byte[] data) {
    setData(data, 0, data.length);
  }

  public void setData(byte[] data, int offset, int length) {
    if ((offset | length) < 0 || length > data.length - offset) {
      throw new IllegalArgumentException("illegal length or offset");
    }
    this.data = data;
    this.offset = offset;
    setLength(length);
  }

  public void setLength(int length) {
    if (length < 0 || length > data.length - offset) throw new IllegalArgumentException("illegal length");
    this.length = length;
    capacity = length;
  }

  public void setAddress(InetAddress address) {
    this.address = address;
  }

  public void setPort(int port) {
    if (port < 0 || port > 0xffff) throw new IllegalArgumentException("Port out of range:" + port);
    this.port = port;
  }

  public void setSocketAddress(SocketAddress address) {
    InetSocketAddress peer = (InetSocketAddress) address;
    if (peer.isUnresolved()) throw new IllegalArgumentException("unresolved address");
    setAddress(peer.getAddress());
    setPort(peer.getPort());
  }
}
