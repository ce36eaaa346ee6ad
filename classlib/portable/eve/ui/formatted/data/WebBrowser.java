package eve.ui.formatted.data;

import eve.data.PropertyList;
import eve.net.HttpConnection;
import eve.sys.Handle;
import eve.sys.Task;
import eve.ui.Application;
import eve.ui.ComboBox;
import eve.ui.IWebBrowser;
import eve.ui.data.Editor;
import eve.ui.formatted.HtmlDisplay;
import eve.ui.formatted.StreamImageResolver;
import eve.util.Tag;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Vector;

/** An HtmlViewer that also shows pages from the web, with a box for their address. */
public class WebBrowser extends HtmlViewer implements IWebBrowser {

  public static int MaxHistory = 10;
  protected static String clearHistoryText = "Clear History...";

  public String goTo = "";
  protected ComboBox gotoBox = new ComboBox();
  protected Vector history = new Vector();

  private static final int MOST_REDIRECTIONS = 10;

  /** The display of a browser. */
  public class WebBrowserDisplay extends HtmlViewerDisplay {

    protected WebBrowserDisplay() {}
  }

  public WebBrowser() {
    this(0);
  }

  public WebBrowser(int options) {
    super(options);
    title = "Web Browser";
    gotoBox.input.wantReturn = gotoBox.actionOnChoiceSelect = true;
    gotoBox.input.columns = 30;
    if ((options & DISPLAY_NO_OPEN) == 0) tools.addNext(addField(gotoBox, "goTo"));
  }

  public static HtmlViewer openAndDisplay(String url, boolean modal) {
    return openAndDisplay(url, 0, modal);
  }

  public static HtmlViewer openAndDisplay(String url, int options, boolean modal) {
    WebBrowser browser = new WebBrowser(options);
    browser.showFor(url, modal);
    return browser;
  }

  public static void main(String[] arguments) {
    Application.startApplication(arguments);
    openAndDisplay(arguments.length > 0 ? arguments[0] : "", true).waitUntilClosed();
    Application.exit(0);
  }

  public boolean showFor(String address, boolean modal) {
    exec(modal);
    return doOpen(address).error == null;
  }

  protected HtmlDisplay createDisplay() {
    return new WebBrowserDisplay();
  }

  private static boolean isOnWeb(String url) {
    return url != null && (url.regionMatches(true, 0, "http://", 0, 7) || url.regionMatches(true, 0, "https://", 0, 8));
  }

  /** A page from the web leads only to the web, and so never to the user's files. */
  protected String toFullURL(String folder, String url) {
    if (isOnWeb(url)) return url;
    if (folder.isEmpty() || !isOnWeb(getCurrentURL())) return super.toFullURL(folder, url);
    try {
      String full = new URL(new URL(getCurrentURL()), url).toString();
      return isOnWeb(full) ? full : null;
    } catch (MalformedURLException unusable) {
      return null;
    }
  }

  protected HttpConnection getHttpConnection(String url) {
    return new HttpConnection(url);
  }

  /** Follows redirections, and leaves the last address in the properties. */
  private byte[] fetch(String url, PropertyList properties) throws IOException {
    String address = url;
    for (int count = 0; count <= MOST_REDIRECTIONS && isOnWeb(address); count++) {
      HttpConnection connection = getHttpConnection(address);
      try (java.net.Socket socket = connection.connect()) {
        if (connection.responseCode >= 400) throw new IOException(
          address + " gave the status " + connection.responseCode + "."
        );
        properties.set("url", address);
        if (connection.getRedirectTo() == null) return connection.readData(socket).toBytes();
        address = new URL(new URL(address), connection.getRedirectTo()).toString();
      }
    }
    throw new IOException(url + " is redirected too often, or away from the web.");
  }

  protected Handle openDocument(String url, PropertyList properties) {
    return isOnWeb(url) ? openWebDocument(url, properties) : super.openDocument(url, properties);
  }

  public Handle openWebDocument(String url, PropertyList properties) {
    Task fetching = new Task() {
      protected void doRun() {
        try {
          byte[] page = fetch(url, properties);
          succeed(getCodec(properties).decodeText(page, 0, page.length, true, null).toString());
        } catch (IOException failure) {
          fail(failure);
        }
      }
    };
    fetching.setDaemon(true);
    return fetching.start();
  }

  protected void addPropertiesTo(PropertyList properties) {
    super.addPropertiesTo(properties);
    if (!isOnWeb(getCurrentURL())) return;
    properties.set(
      "imageResolver",
      new StreamImageResolver() {
        protected Tag getStreamFor(String name) throws IOException {
          String url = toFullURL(folder(), name);
          byte[] image = url == null ? null : fetch(url, new PropertyList());
          return image == null ? null : new Tag(image.length, new ByteArrayInputStream(image));
        }
      }
    );
  }

  protected void newDocumentLoaded(String url) {
    addToHistory((goTo = url));
  }

  public void addToHistory(String url) {
    history.remove(url);
    history.add(0, url);
    if (history.size() > MaxHistory) history.setSize(MaxHistory);
    offerHistory();
  }

  public void clearHistory() {
    history.clear();
    offerHistory();
  }

  private void offerHistory() {
    gotoBox.choice.items = new Vector(history);
    if (!history.isEmpty()) gotoBox.choice.addItem(clearHistoryText);
    toControls("goTo");
  }

  public void action(String name, Editor editor) {
    String typed = gotoBox.getText().trim();
    if (!name.equals("goTo")) {
      super.action(name, editor);
    } else if (typed.equals(clearHistoryText)) {
      goTo = getCurrentURL();
      clearHistory();
    } else {
      doOpen(isOnWeb(typed) || super.toFullURL("", typed) != null ? typed : "http://" + typed);
    }
  }
}
