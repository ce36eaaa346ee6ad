import eve.fx.Point;
import eve.io.File;
import eve.ui.*;
import eve.ui.filechooser.FileTree;
import eve.ui.formatted.*;
import eve.ui.formatted.data.HtmlViewer;
import eve.ui.table.TreeControl;
import java.nio.file.Files;
import java.nio.file.Paths;

/** Links on a page, pages in a viewer, and a tree of folders. */
public class Pages extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Pages().play(args);
  }

  private void link(String attributes) {
    HtmlDisplay page = put(
      "page",
      new HtmlDisplay() {
        protected boolean hotspotPressed(HotSpot spot, Point where) {
          say("link " + (spot.data instanceof String) + " " + spot.data + ", tip " + spot.toolTip);
          say("followed " + super.hotspotPressed(spot, where));
          return true;
        }
      },
      100
    );
    page.setHtml("<html><body><a " + attributes + ">a long link</a><br><a name=\"end\">end</a></body></html>");
  }

  void away() {
    link("href=\"other.html\" title=\"Other\"");
  }

  void within() {
    link("href=\"#end\"");
  }

  void viewer() throws Exception {
    Files.createDirectories(Paths.get("site/inner"));
    Files.write(Paths.get("site/one.html"), "<html><head><title>One</title></head><body>1</body></html>".getBytes());
    Files.write(Paths.get("site/inner/two.html"), "<html><body>2</body></html>".getBytes());
    String site = Paths.get("site").toAbsolutePath().toString();
    class Viewer extends HtmlViewer {

      void follow(String address) {
        HotSpot spot = new HotSpot(0, 0, 1);
        spot.data = address;
        hotspotPressed(spot, new Point(0, 0));
      }
    }
    Viewer viewer = new Viewer();
    addLast(viewer).setFixedSize(400, 200);
    put("other", new Button("Other"), 30);
    java.util.Iterator<Runnable> steps = java.util.Arrays.<Runnable>asList(
      () -> viewer.doOpen(site + "/one.html"),
      () -> viewer.follow("inner/two.html"),
      () -> viewer.follow("absent.html"),
      viewer::reload,
      viewer::goBack
    ).iterator();
    state = () -> {
      String url = viewer.getCurrentURL();
      say(url == null ? null : url.substring(site.length()) + " " + viewer.title);
      steps.next().run();
      return "";
    };
  }

  void folders() throws Exception {
    for (String name : new String[] { "root/a.b/deep", "root/c" }) Files.createDirectories(Paths.get(name));
    Files.write(Paths.get("root/file"), new byte[1]);
    FileTree model = new FileTree(Paths.get("root").toAbsolutePath().toString(), File.getNewFile());
    put("tree", new TreeControl(), 200).setTableModel(model);
    state = () -> {
      String names = "";
      for (int line = 0; line < model.numRows; line++) names += " " + model.getFileAt(line).getFileExt();
      model.fullExpandCollapse(1);
      return names;
    };
  }
}
