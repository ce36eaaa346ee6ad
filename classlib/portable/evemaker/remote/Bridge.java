package evemaker.remote;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;

/** Joins a socket to a pair of streams that cross a link. Each direction ends by itself, and the socket closes after both. */
final class Bridge extends OutputStream {

  private static final int BUFFER_BYTES = 64 * 1024;

  private final Socket socket;
  private int openDirections = 2;

  Bridge(Socket socket) {
    this.socket = socket;
  }

  void sendTo(OutputStream distant) {
    Threads.startDaemon(() -> {
      try (OutputStream out = distant) {
        byte[] buffer = new byte[BUFFER_BYTES];
        for (int count; (count = socket.getInputStream().read(buffer)) >= 0; ) out.write(buffer, 0, count);
      } catch (IOException broken) {
        Threads.discard(socket);
      }
      directionEnded();
    });
  }

  public void write(int value) throws IOException {
    socket.getOutputStream().write(value);
  }

  public void write(byte[] bytes, int start, int count) throws IOException {
    socket.getOutputStream().write(bytes, start, count);
  }

  public void close() {
    Threads.discard(socket::shutdownOutput);
    directionEnded();
  }

  private synchronized void directionEnded() {
    if (--openDirections == 0) Threads.discard(socket);
  }
}
