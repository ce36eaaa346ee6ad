package evemaker.remote;

import java.io.IOException;
import java.io.OutputStream;

/** What the agent at one end of a link does for the other. */
public interface Peer {
  /** The "host:port" that was posted under the name. */
  String findService(String name, boolean mayStartIt) throws IOException;

  String readRegistry(String path);

  /** The options are those of {@link eve.net.RemoteConnection#execRemote(String, int)}. */
  void start(String command, int options) throws IOException;

  /** Opens a socket. It gets what is written to the result, and its own bytes go to the stream given. */
  OutputStream connect(String host, int port, OutputStream answers) throws IOException;
}
