package java.net;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Set;

/** What stands behind a {@link Socket} or a {@link ServerSocket}. */
public abstract class SocketImpl implements SocketOptions {

  protected FileDescriptor fd;
  protected InetAddress address;
  protected int port;
  protected int localport;

  protected abstract void create(boolean isStream) throws IOException;

  protected abstract void connect(String host, int port) throws IOException;

  protected abstract void connect(InetAddress address, int port) throws IOException;

  protected abstract void connect(SocketAddress address, int timeout) throws IOException;

  protected abstract void bind(InetAddress address, int port) throws IOException;

  protected abstract void listen(int backlog) throws IOException;

  protected abstract void accept(SocketImpl client) throws IOException;

  protected abstract InputStream getInputStream() throws IOException;

  protected abstract OutputStream getOutputStream() throws IOException;

  protected abstract int available() throws IOException;

  protected abstract void close() throws IOException;

  protected abstract void sendUrgentData(int data) throws IOException;

  protected void shutdownInput() throws IOException {
    throw new IOException("Method not implemented!");
  }

  protected void shutdownOutput() throws IOException {
    throw new IOException("Method not implemented!");
  }

  protected boolean supportsUrgentData() {
    return false;
  }

  protected FileDescriptor getFileDescriptor() {
    return fd;
  }

  protected InetAddress getInetAddress() {
    return address;
  }

  protected int getPort() {
    return port;
  }

  protected int getLocalPort() {
    return localport;
  }

  /** A hint, which no implementation of Java's heeds either. */
  protected void setPerformancePreferences(int connectionTime, int latency, int bandwidth) {}

  protected <T> void setOption(SocketOption<T> option, T value) throws IOException {
    getOption(option);
  }

  protected <T> T getOption(SocketOption<T> option) throws IOException {
    throw new UnsupportedOperationException("'" + option.name() + "' not supported");
  }

  protected Set<SocketOption<?>> supportedOptions() {
    return Collections.emptySet();
  }

  public String toString() {
    return "Socket[addr=" + getInetAddress() + ",port=" + getPort() + ",localport=" + getLocalPort() + "]";
  }
}
