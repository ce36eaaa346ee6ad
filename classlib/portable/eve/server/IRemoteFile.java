package eve.server;

import java.io.InputStream;
import java.io.OutputStream;

/** A file system that a program may offer through remote calls. */
public interface IRemoteFile {
  String getInfo(String path);

  String getDirectory(String path);

  InputStream getInputStreamFor(String path);

  OutputStream getOutputStreamFor(String path, boolean append);

  boolean createDir(String path);

  boolean move(String from, String to);

  boolean delete(String path);
}
