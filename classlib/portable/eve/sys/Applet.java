package eve.sys;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;

/** The browser around a program that runs as a Java applet. */
public interface Applet {
  boolean appletResize(int width, int height);
  java.net.URL getCodeBase();
  java.net.URL getDocumentBase();
  String getParameter(String name);
  InputStream getStream(String key);
  Iterator getStreamKeys();
  boolean isActive();
  void setStream(String key, InputStream stream) throws IOException;
  boolean showDocument(java.net.URL address);
  boolean showDocument(java.net.URL address, String target);
  boolean showStatus(String text);
}
