package eve.server;

import eve.data.EncodableObject;
import eve.data.Property;
import eve.io.ByteArrayRandomStream;
import eve.io.RandomStream;
import eve.io.StreamUtils;
import eve.io.block.RemoteCallHandlerObject;
import eve.io.block.RemoteCallTask;
import eve.io.filestore.EveFile;
import eve.io.filestore.FileStore;
import eve.sys.Handle;
import eve.sys.RemoteMethodException;
import eve.util.ByteArray;
import eve.util.TextDecoder;
import eve.util.mString;
import eve.zipfile.ZipFile;
import evemaker.launch.AppClassLoader;
import evemaker.launch.AppFiles;
import evemaker.launch.Launcher;
import evemaker.remote.ServedApplication;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Fetches an application from a {@link RemoteAppServer}, and runs it in this VM. */
public class RemoteAppLoader extends EncodableObject {

  protected static final int PROGRESS_LOADING_EVE_OR_ZIP = 1;
  protected static final int PROGRESS_LOADED_EVE_OR_ZIP = 2;
  protected static final int PROGRESS_LOADING_STARTING_CLASS = 3;
  protected static final int PROGRESS_LOADED_STARTING_CLASS = 4;

  private static final int TIME_OUT_MILLIS = 60000;

  public String hostName = "";
  public int hostPort = 2000;
  public String applicationName = "";
  private String[] commandLine;

  /** Asked when the server has nothing under applicationName. Null runs nothing; this takes the only one. */
  protected String selectApplication(String[] names) {
    return names.length == 1 && mString.toString(applicationName).isEmpty() ? names[0] : null;
  }

  /** A hook for a subclass, which gets each PROGRESS stage. */
  protected void loaderProgress(int stage, Handle handle) {}

  /** Returns when the application's main method does; false if none was chosen. Messages call the server by the name given. */
  public boolean runClient(Socket socket, String serverName) throws Exception {
    socket.setTcpNoDelay(true);
    RemoteCallHandlerObject handler = new RemoteCallHandlerObject(socket.getInputStream(), socket.getOutputStream());
    handler.timeOut = TIME_OUT_MILLIS;
    handler.setDaemon(true);
    RemoteCallTask connection = new RemoteCallTask();
    connection.start(handler);
    ClassLoader loader;
    Property start;
    try {
      String[] names = ((AppServer) connection.createProxy(AppServer.class)).getApplications();
      String chosen = Arrays.asList(names).contains(applicationName) ? applicationName : selectApplication(names);
      if (chosen == null) {
        connection.close();
        return false;
      }
      ServedApplication application = (ServedApplication) connection.createProxy(ServedApplication.class, chosen);
      start = application.getApplicationProperties();
      commandLine = commandLineOf(application);
      loader = getClassLoader(application);
    } catch (RemoteMethodException | java.io.UncheckedIOException e) {
      connection.close();
      throw new IOException(
        "No application could be loaded from " +
          (serverName == null ? "the server" : serverName) +
          ": " +
          e.getMessage(),
        e
      );
    }
    TextDecoder properties = new TextDecoder(mString.toString(start.value));
    for (int i = 0; i < properties.size(); i++) System.setProperty(properties.getName(i), properties.getValue(i));
    return runIt(start.name, loader);
  }

  private static String[] commandLineOf(ServedApplication application) {
    try {
      return application.getCommandLine();
    } catch (NoSuchMethodError theOriginalsServer) {
      return null;
    }
  }

  /** Takes the application's archive, or else each file when it is first needed. */
  public ClassLoader getClassLoader(AppServer application) {
    try {
      byte[] zip = application.getApplicationZip();
      byte[] bytes = zip == null ? application.getApplicationEve() : zip;
      if (bytes == null) return new AppClassLoader(name -> inflated(application.getDeflatedResource(name)));
      loaderProgress(PROGRESS_LOADING_EVE_OR_ZIP, null);
      RandomStream stream = new ByteArrayRandomStream(new ByteArray(bytes), RandomStream.READ_ONLY);
      List<FileStore> archive = Collections.singletonList(
        zip == null ? new EveFile(stream, applicationName) : new ZipFile(stream)
      );
      loaderProgress(PROGRESS_LOADED_EVE_OR_ZIP, null);
      return new AppClassLoader(name -> AppFiles.read(archive, name));
    } catch (IOException e) {
      throw new java.io.UncheckedIOException(e.getMessage(), e);
    }
  }

  private static byte[] inflated(byte[] packed) throws IOException {
    if (packed == null) return null;
    try (InputStream in = new java.util.zip.InflaterInputStream(new ByteArrayInputStream(packed))) {
      return StreamUtils.readAllBytes(null, in, null).toBytes();
    }
  }

  public boolean runIt(String className, ClassLoader loader) throws ClassNotFoundException {
    loaderProgress(PROGRESS_LOADING_STARTING_CLASS, null);
    Class.forName(className, false, loader);
    loaderProgress(PROGRESS_LOADED_STARTING_CLASS, null);
    Thread.currentThread().setContextClassLoader(loader);
    Launcher.main(commandLine == null ? new String[] { className } : commandLine);
    return true;
  }

  public static void runIt(Class type) throws Exception {
    new RemoteAppLoader().runIt(type.getName(), type.getClassLoader());
  }
}
