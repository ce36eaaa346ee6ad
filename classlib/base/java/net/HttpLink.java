package java.net;

import evemaker.internal.host.HostPoller;
import evemaker.internal.net.HostSocket;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A connection to a web server or proxy, which waits for another request once a response has been read. */
final class HttpLink {

  private static final int KEPT_MILLIS = 5000;
  private static final int MAX_KEPT = 20;
  private static final List<HttpLink> idle = new ArrayList<>();

  /** Equal for requests that may share a connection. */
  private final Object destination;
  final HostSocket socket = new HostSocket(false);
  /** The program's own TLS, if that is spoken over the socket. */
  Closeable layer;
  InputStream in;
  OutputStream out;
  boolean isReused;
  private long idleSince;

  HttpLink(Object destination) {
    this.destination = destination;
  }

  void use(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = new BufferedOutputStream(out);
  }

  static synchronized HttpLink takeIdle(Object destination) {
    if (!idle.isEmpty()) HostPoller.letHostPoll();
    for (int i = idle.size() - 1; i >= 0; i--) {
      HttpLink link = idle.get(i);
      boolean isStale = System.currentTimeMillis() - link.idleSince > KEPT_MILLIS;
      if (!isStale && !link.destination.equals(destination)) continue;
      idle.remove(i);
      // Anything to read now is the server's farewell.
      link.isReused = !isStale && (HostPoller.readiness(HostPoller.create(), link.socket.handle) & 1) == 0;
      if (link.isReused) return link;
      link.close();
    }
    return null;
  }

  void release() {
    synchronized (HttpLink.class) {
      idleSince = System.currentTimeMillis();
      idle.add(this);
      if (idle.size() > MAX_KEPT) idle.remove(0).close();
    }
  }

  void close() {
    try {
      if (layer != null) layer.close();
    } catch (IOException e) {
      // The peer has gone already, so it needs no notice.
    } finally {
      socket.close();
    }
  }
}
