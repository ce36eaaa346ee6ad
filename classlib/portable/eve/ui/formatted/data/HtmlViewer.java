package eve.ui.formatted.data;

import eve.data.PropertyList;
import eve.fx.Font;
import eve.fx.Point;
import eve.io.File;
import eve.io.JavaUtf8Codec;
import eve.io.TextCodec;
import eve.net.Link;
import eve.sys.Handle;
import eve.sys.Vm;
import eve.ui.Application;
import eve.ui.Label;
import eve.ui.ScrollBarPanel;
import eve.ui.data.AppForm;
import eve.ui.data.Editor;
import eve.ui.data.FileSaver;
import eve.ui.formatted.FormattedTextMaker;
import eve.ui.formatted.HotSpot;
import eve.ui.formatted.HtmlDisplay;
import eve.ui.formatted.TextFormatter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;

/** A form that shows HTML files and resources, follows their links and goes back. */
public class HtmlViewer extends AppForm {

  public static final int DISPLAY_NO_OPEN = 8;
  public static final int DISPLAY_NO_STATUS_BAR = 1;
  public static final int DISPLAY_NO_TABS = 4;
  public static final int DISPLAY_NO_TOOL_BUTTONS = 2;

  public TextCodec codec;
  public PropertyList htmlProperties = new PropertyList();
  public boolean showImages = true;
  public String status = "";
  /** The page that is being fetched, or null. */
  protected Handle loading;

  private static final int CACHED_PAGES = 8;
  private final HtmlDisplay display;
  private final ArrayList<Visit> visits = new ArrayList<>();
  /** The pages that were read last, oldest first. */
  private final LinkedHashMap<String, FormattedTextMaker> cache = new LinkedHashMap<>();
  private String current;

  /** A page that was left, and how far it was scrolled. */
  private static final class Visit {

    final String url;
    final int position;

    Visit(String url, int position) {
      this.url = url;
      this.position = position;
    }
  }

  /** Leaves its links to the viewer around it. */
  public class HtmlViewerDisplay extends HtmlDisplay {

    HtmlViewerDisplay() {}

    protected boolean hotspotPressed(HotSpot spot, Point where) {
      return HtmlViewer.this.hotspotPressed(spot, where);
    }

    protected void mouseMovedOnOff(TextFormatter formatter, boolean on) {
      super.mouseMovedOnOff(formatter, on);
      if (formatter instanceof HotSpot) showStatus(on ? String.valueOf(formatter.data) : "");
    }
  }

  public HtmlViewer() {
    this(0);
  }

  public HtmlViewer(int options) {
    this(null, options);
  }

  public HtmlViewer(HtmlDisplay given, int options) {
    super(false, false);
    title = "HTML Viewer";
    display = given == null ? createDisplay() : given;
    if ((options & DISPLAY_NO_TOOL_BUTTONS) == 0) {
      if ((options & DISPLAY_NO_OPEN) == 0) addToolButton("Open", "Open");
      addToolButton("back", "Back");
      addToolButton("reload", "Reload");
    }
    data.addLast(new ScrollBarPanel(display)).setPreferredSize(480, 320);
    if ((options & DISPLAY_NO_STATUS_BAR) == 0) data.addLast(addField(new Label(" "), "status")).setCell(HSTRETCH);
  }

  public static HtmlViewer openAndDisplay(String url, int options, boolean modal) {
    HtmlViewer viewer = new HtmlViewer(options);
    viewer.doOpen(url);
    if (modal) {
      viewer.exec();
    } else {
      viewer.show();
    }
    return viewer;
  }

  public static void main(String[] arguments) throws Exception {
    Application.startApplication(arguments);
    HtmlViewer viewer = new HtmlViewer();
    if (arguments.length > 0) viewer.doOpen(arguments[0]);
    viewer.execute();
    Application.exit(0);
  }

  protected HtmlDisplay createDisplay() {
    return new HtmlViewerDisplay();
  }

  public String getCurrentURL() {
    return current;
  }

  public void setDisplayFont(Font font) {
    display.font = font;
    display.displayPropertiesChanged();
  }

  private void showStatus(String text) {
    status = text;
    toControls("status");
  }

  String folder() {
    return current == null
      ? ""
      : current.substring(0, Math.max(0, Math.max(current.lastIndexOf('/'), current.lastIndexOf('\\'))));
  }

  /** Null when there is no such file or resource. */
  protected String toFullURL(String folder, String url) {
    String path = folder.isEmpty() || new java.io.File(url).isAbsolute() ? url : folder + "/" + url;
    for (String before = null; !path.equals(before); ) {
      before = path;
      path = path.replaceFirst("(^|/)(?!\\.\\./)[^/]+/\\.\\./", "$1");
    }
    try (InputStream in = streamFor(path)) {
      return path;
    } catch (IOException absent) {
      return null;
    }
  }

  private static InputStream streamFor(String path) throws IOException {
    File file = File.getNewFile(path);
    InputStream in = file.isFile() ? file.toReadableStream() : Vm.openResource(null, path);
    if (in == null) throw new IOException(path + " was not found.");
    return in;
  }

  public TextCodec getCodec(PropertyList properties) {
    return codec == null ? new JavaUtf8Codec() : codec;
  }

  protected void addPropertiesTo(PropertyList properties) {
    properties.set(htmlProperties);
    properties.setBoolean("allowImages", showImages);
    properties.set("documentRoot", folder());
  }

  /** A hook. */
  protected void newDocumentLoaded(String url) {}

  public FormattedTextMaker setHtml(String html, PropertyList properties, Handle handle) {
    PropertyList all = new PropertyList();
    addPropertiesTo(all);
    if (properties != null) all.set(properties);
    FormattedTextMaker page = display.setHtml(html, all, handle);
    showTitleOf(page);
    return page;
  }

  private void showTitleOf(FormattedTextMaker page) {
    title = page.headerData.getString("title", "untitled");
    if (getWindow() != null && getTopmostForm() == this) getWindow().setTitle(title);
  }

  public void setHtml(FormattedTextMaker page) {
    display.setHtml(page, null);
    showTitleOf(page);
  }

  public Handle setHtml(Link link) {
    return doOpen(link.toString());
  }

  /** The page is HTML, a FormattedTextMaker or a Link. The title and the root of its images may be null. */
  public Handle setHtml(Object page, String pageTitle, String root) {
    if (page instanceof Link) return setHtml((Link) page);
    PropertyList properties = new PropertyList();
    if (root != null) properties.set("documentRoot", root);
    FormattedTextMaker made =
      page instanceof FormattedTextMaker ? (FormattedTextMaker) page : setHtml(String.valueOf(page), properties, null);
    if (pageTitle != null) made.headerData.set("title", pageTitle);
    setHtml(made);
    return new Handle(Handle.Succeeded, made);
  }

  public void open(FormattedTextMaker page) {
    setHtml(page);
  }

  /** Null if the page cannot be read. */
  public FormattedTextMaker open(String url) {
    return doOpen(url).error == null ? findCached(current) : null;
  }

  /** Opens an address that is relative to a folder. */
  public FormattedTextMaker open(String folder, String url) {
    String full = toFullURL(folder, url);
    return full == null ? null : open(full);
  }

  public FormattedTextMaker cacheOpened(String url, FormattedTextMaker page) {
    cache.remove(url);
    cache.put(url, page);
    if (cache.size() > CACHED_PAGES) cache.remove(cache.keySet().iterator().next());
    return page;
  }

  public FormattedTextMaker findCached(String url) {
    return cache.get(url);
  }

  public void removeCached(String url) {
    cache.remove(url);
  }

  public void update() {
    display.displayPropertiesChanged();
  }

  protected void startingLoad(Handle task) {
    loading = task;
    showStatus("Loading...");
  }

  protected void endedLoad(Handle task) {
    if (loading == task) noLoading();
  }

  protected void noLoading() {
    loading = null;
    showStatus("");
  }

  public void cancelLoading(boolean wait) {
    Handle task = loading;
    if (task == null) return;
    task.stop(0);
    if (wait) task.waitUntilCompletion();
  }

  /** Starts to fetch a page, whose text is the handle's result. A property "url" says where it was found in the end. */
  protected Handle openDocument(String url, PropertyList properties) {
    FileSaver reader = new FileSaver() {
      protected InputStream getInputStream(String name, Object parent) throws IOException {
        return streamFor(name);
      }
    };
    reader.textCodec = getCodec(properties);
    try {
      return new Handle(Handle.Succeeded, reader.openText(url, this));
    } catch (IOException unreadable) {
      return new Handle(unreadable);
    }
  }

  /** The page is there when this returns; the handle tells whether it could be read. */
  public Handle doOpen(String url) {
    Visit left = new Visit(current, display.getCurrent(Vertical));
    Handle outcome = load(url, false);
    if (outcome.error == null && left.url != null) visits.add(left);
    return outcome;
  }

  private Handle load(String url, boolean fromCache) {
    Handle outcome = new Handle();
    int hash = url.indexOf('#');
    String name = hash < 0 ? url : url.substring(0, hash);
    try {
      if (fromCache && findCached(name) != null) {
        setHtml(findCached((current = name)));
        newDocumentLoaded(name);
      } else if (!name.isEmpty()) {
        read(name);
      }
      if (hash >= 0) display.goToAnchor(url.substring(hash + 1));
      outcome.succeed(null);
    } catch (IOException unreadable) {
      showStatus(unreadable.getMessage());
      outcome.fail(unreadable);
    }
    return outcome;
  }

  private void read(String name) throws IOException {
    String path = toFullURL(name.equals(current) ? "" : folder(), name);
    if (path == null) throw new IOException(name + " was not found.");
    PropertyList properties = new PropertyList();
    properties.set(htmlProperties);
    cancelLoading(false);
    Handle task = openDocument(path, properties);
    startingLoad(task);
    // The window goes on meanwhile, so that the user can leave a page that does not come.
    if (!task.hasStopped()) newEventThread(null);
    task.waitUntilCompletion();
    boolean isWanted = loading == task;
    endedLoad(task);
    if (!isWanted || !task.succeeded()) throw new IOException(task.getErrorText(name + " was not loaded."), task.error);
    current = properties.getString("url", path);
    cacheOpened(current, setHtml((String) task.returnValue, (PropertyList) null, null));
    newDocumentLoaded(current);
  }

  public void open() {
    FileSaver chooser = new FileSaver("html", "Web pages");
    String name = chooser.open(this);
    if (name != null) doOpen(name);
  }

  public void reload() {
    removeCached(current);
    if (current != null) revisit(new Visit(current, display.getCurrent(Vertical)));
  }

  public void goBack() {
    if (!visits.isEmpty()) revisit(visits.remove(visits.size() - 1));
  }

  private void revisit(Visit visit) {
    current = visit.url;
    if (load(visit.url, true).error == null) display.goToLine(visit.position);
  }

  protected boolean hotspotPressed(HotSpot spot, Point where) {
    doOpen(String.valueOf(spot.data));
    return true;
  }

  public void action(String name, Editor editor) {
    if (name.equals("Open")) {
      open();
    } else if (name.equals("back")) {
      goBack();
    } else if (name.equals("reload")) {
      reload();
    } else {
      super.action(name, editor);
    }
  }
}
