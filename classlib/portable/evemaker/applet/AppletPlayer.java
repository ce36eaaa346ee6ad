package evemaker.applet;

import evemaker.launch.Switches;
import evemaker.support.Fields;
import java.applet.*;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

/** Stands for the browser around an applet. Its page and its code base are the application's own packed files. */
@SuppressWarnings({ "deprecation", "removal" })
public final class AppletPlayer implements AppletStub, AppletContext {

  private static final String PARAMETERS = "META-INF/application/applet.properties";
  private static final Dimension USUAL_SIZE = new Dimension(640, 480);

  private final Map<String, String> parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, InputStream> streams = new ConcurrentHashMap<>();
  private final Map<String, AudioClip> clips = new ConcurrentHashMap<>();
  private final String name;
  private final Frame frame;
  private final URL documentBase;
  private final URL codeBase;
  private final Applet applet;
  private volatile boolean isActive;

  private AppletPlayer(Class<?> type, String[] arguments) throws IOException, ReflectiveOperationException {
    name = type.getSimpleName();
    String known = PARAMETERS;
    URL place = type.getResource("/" + known);
    if (place != null) readParameters(place);
    else place = type.getResource("/" + (known = type.getName().replace('.', '/') + ".class"));
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      parameters.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    documentBase = new URL(place, known.replaceAll("[^/]+/", "../").replaceAll("[^/]+$", "index.html"));
    codeBase = new URL(documentBase, parameters.getOrDefault("codebase", "./"));
    frame = new Frame(name);
    applet = (Applet) Fields.open(type.getDeclaredConstructor()).newInstance();
  }

  /** An argument such as speed=3 sets a parameter. */
  public static void play(Class<?> type, String[] arguments) throws IOException, ReflectiveOperationException {
    new AppletPlayer(type, arguments).run();
  }

  private void readParameters(URL place) throws IOException {
    Properties stored = new Properties();
    try (InputStream in = place.openStream()) {
      stored.load(in);
    }
    for (String key : stored.stringPropertyNames()) parameters.put(key, stored.getProperty(key));
  }

  private void run() {
    Dimension size = new Dimension(sideOf("w", USUAL_SIZE.width), sideOf("h", USUAL_SIZE.height));
    parameters.putIfAbsent("width", String.valueOf(size.width));
    parameters.putIfAbsent("height", String.valueOf(size.height));
    if (System.getProperty("os.name").equals("Browser")) {
      // There the first window fills the screen, and that must not be one that init opens.
      frame.setSize(size);
      frame.setVisible(true);
      frame.setVisible(false);
    }
    frame.add(applet);
    fitTo(size);
    applet.setStub(this);
    frame.addWindowListener(
      new WindowAdapter() {
        @Override
        public void windowClosing(WindowEvent event) {
          isActive = false;
          try {
            applet.stop();
            applet.destroy();
          } finally {
            System.exit(0);
          }
        }
      }
    );
    try {
      applet.init();
    } catch (RuntimeException | Error failure) {
      frame.dispose();
      throw failure;
    }
    frame.setVisible(true);
    frame.validate();
    // A game listens to keys on the applet itself, which the focus would pass over.
    if (applet.getComponentCount() == 0) applet.requestFocus();
    isActive = true;
    applet.start();
  }

  private static int sideOf(String option, int usual) {
    return Switches.given.containsKey(option) ? Integer.parseInt(Switches.given.get(option)) : usual;
  }

  private void fitTo(Dimension size) {
    applet.setPreferredSize(size);
    frame.pack();
  }

  /** As in a browser, a size that the page gives stays. */
  public void appletResize(int width, int height) {
    if (!Switches.given.containsKey("w") && !frame.isVisible()) fitTo(new Dimension(width, height));
  }

  public boolean isActive() {
    return isActive;
  }

  public URL getDocumentBase() {
    return documentBase;
  }

  public URL getCodeBase() {
    return codeBase;
  }

  public String getParameter(String key) {
    String value = parameters.get(key);
    return value == null ? null : value.trim();
  }

  public AppletContext getAppletContext() {
    return this;
  }

  public AudioClip getAudioClip(URL url) {
    return clips.computeIfAbsent(url.toString(), key -> Applet.newAudioClip(url));
  }

  public Image getImage(URL url) {
    return Toolkit.getDefaultToolkit().getImage(url);
  }

  public Applet getApplet(String wanted) {
    return wanted.equalsIgnoreCase(getParameter("name")) ? applet : null;
  }

  public Enumeration<Applet> getApplets() {
    return Collections.enumeration(Collections.singleton(applet));
  }

  /** The specification lets a player that is no browser decline. */
  public void showDocument(URL url) {
    System.err.println("showDocument is not supported: " + url);
  }

  public void showDocument(URL url, String target) {
    showDocument(url);
  }

  public void showStatus(String status) {
    frame.setTitle(status == null || status.isEmpty() ? name : name + ": " + status);
  }

  public void setStream(String key, InputStream stream) {
    if (stream == null) streams.remove(key);
    else streams.put(key, stream);
  }

  public InputStream getStream(String key) {
    return streams.get(key);
  }

  public Iterator<String> getStreamKeys() {
    return streams.keySet().iterator();
  }
}
