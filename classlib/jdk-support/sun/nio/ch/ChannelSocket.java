package sun.nio.ch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** A socket channel seen as a socket. */
final class ChannelSocket extends Socket {

  private final HostSocketChannel channel;

  ChannelSocket(HostSocketChannel channel) throws SocketException {
    super(channel.host);
    this.channel = channel;
  }

  public SocketChannel getChannel() {
    return channel;
  }

  public void bind(SocketAddress address) throws IOException {
    if (isBound()) throw new SocketException("Already bound");
    channel.bind(address);
  }

  public void connect(SocketAddress address, int timeout) throws IOException {
    if (address == null) throw new IllegalArgumentException("connect: The address can't be null");
    if (isClosed()) throw new SocketException("Socket is closed");
    if (isConnected()) throw new SocketException("Already connected");
    if (address instanceof InetSocketAddress && ((InetSocketAddress) address).isUnresolved()) {
      throw new UnknownHostException(((InetSocketAddress) address).getHostName());
    }
    channel.requireBlocking();
    channel.connect(address, timeout);
  }

  public InputStream getInputStream() throws IOException {
    InputStream plain = super.getInputStream();
    return new InputStream() {
      public int read() throws IOException {
        byte[] single = new byte[1];
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
      }

      public int read(byte[] bytes, int offset, int length) throws IOException {
        channel.requireBlocking();
        return (int) channel.read(
          new ByteBuffer[] { ByteBuffer.wrap(bytes, offset, length) },
          0,
          1,
          channel.host.timeout()
        );
      }

      public int available() throws IOException {
        return plain.available();
      }

      public void close() throws IOException {
        channel.close();
      }
    };
  }

  public OutputStream getOutputStream() throws IOException {
    super.getOutputStream();
    return new OutputStream() {
      public void write(int value) throws IOException {
        write(new byte[] { (byte) value });
      }

      public void write(byte[] bytes, int offset, int length) throws IOException {
        channel.requireBlocking();
        channel.write(ByteBuffer.wrap(bytes, offset, length));
      }

      public void close() throws IOException {
        channel.close();
      }
    };
  }

  public void shutdownInput() throws IOException {
    requireConnected();
    channel.shutdownInput();
  }

  public void shutdownOutput() throws IOException {
    requireConnected();
    channel.shutdownOutput();
  }

  private void requireConnected() throws SocketException {
    if (!channel.isConnected()) throw new SocketException(isClosed() ? "Socket is closed" : "Socket is not connected");
  }

  public void close() throws IOException {
    channel.close();
  }

  public boolean isConnected() {
    return channel.wasConnected();
  }

  public boolean isBound() {
    return channel.host.local != null;
  }

  public boolean isInputShutdown() {
    return channel.host.isInputShut;
  }

  public boolean isOutputShutdown() {
    return channel.isOutputShut;
  }
}
