package eve.ui.formatted.data;

import eve.data.PropertyList;
import eve.fx.Font;
import eve.fx.Point;
import eve.io.File;
import eve.io.JavaUtf8Codec;
import eve.io.TextCodec;
import eve.sys.Handle;
import eve.sys.Vm;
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

  private final HtmlDisplay display;
  private final ArrayList<Visit> visits = new ArrayList<>();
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

  private String folder() {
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
    title = page.headerData.getString("title", "untitled");
    if (getWindow() != null && getTopmostForm() == this) getWindow().setTitle(title);
    return page;
  }

  /** The page is there when this returns; the handle tells whether it could be read. */
  public Handle doOpen(String url) {
    Visit left = new Visit(current, display.getCurrent(Vertical));
    Handle outcome = load(url);
    if (outcome.error == null && left.url != null) visits.add(left);
    return outcome;
  }

  private Handle load(String url) {
    Handle outcome = new Handle();
    int hash = url.indexOf('#');
    String name = hash < 0 ? url : url.substring(0, hash);
    try {
      if (!name.isEmpty()) read(name);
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
    FileSaver reader = new FileSaver() {
      protected InputStream getInputStream(String name, Object parent) throws IOException {
        return streamFor(name);
      }
    };
    reader.textCodec = getCodec(htmlProperties);
    String html = reader.openText(path, this);
    current = path;
    setHtml(html, (PropertyList) null, null);
    showStatus("");
    newDocumentLoaded(path);
  }

  public void open() {
    FileSaver chooser = new FileSaver("html", "Web pages");
    String name = chooser.open(this);
    if (name != null) doOpen(name);
  }

  public void reload() {
    if (current != null) revisit(new Visit(current, display.getCurrent(Vertical)));
  }

  public void goBack() {
    if (!visits.isEmpty()) revisit(visits.remove(visits.size() - 1));
  }

  private void revisit(Visit visit) {
    current = visit.url;
    if (load(visit.url).error == null) display.goToLine(visit.position);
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
