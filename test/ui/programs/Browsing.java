import eve.fx.*;
import eve.fx.gui.*;
import eve.sys.*;
import eve.ui.*;
import eve.ui.filechooser.*;
import eve.ui.formatted.*;
import eve.ui.formatted.data.*;
import eve.ui.table.data.registry.*;
import java.lang.reflect.Proxy;
import java.util.*;
import java.util.List;

/** Shows what the method named by the first argument makes. */
public class Browsing {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    Browsing.class.getDeclaredMethod(args[0], String.class).invoke(null, args[1]);
    Application.exit(0);
  }

  static void files(String folder) {
    new FileChooser(FileChooser.BROWSE | FileChooser.EXPLORER_TYPE | FileChooser.DIRECTORY_TREE, folder).execute();
  }

  /** All choosers get a red icon for .a and a green one for .b, and this one a blue one for .b. */
  static void icons(String folder) {
    eve.io.FileChooserParameters parameters = new eve.io.FileChooserParameters();
    Hashtable own = new Hashtable();
    FileChooser.associateIcon("a", square(new Color(255, 0, 0)));
    parameters.associateFileIcon("b", square(new Color(0, 255, 0)), null);
    parameters.associateFileIcon("b", square(new Color(0, 0, 255)), own);
    parameters.set(parameters.ICONS, own);
    parameters.set(parameters.START_LOCATION, folder);
    new FileChooser(parameters).execute();
  }

  private static Picture square(Color colour) {
    Image image = new Image(16, 16);
    Graphics graphics = new Graphics(image);
    graphics.setColor(colour);
    graphics.fillRect(0, 0, 16, 16);
    return new Picture(image, 0);
  }

  static void zip(String path) throws Exception {
    ZipFileBrowser.main(new String[] { path });
  }

  static void web(String url) {
    WebBrowser.main(new String[] { url });
  }

  /** Prints the top left corner of each link, whose address is its name. */
  static void table(String html) {
    HtmlDisplay display = new HtmlDisplay();
    display.setHtml(html);
    Form form = new Form();
    form.addLast(display).setFixedSize(400, 300);
    form.show();
    Map<Object, String> corners = new TreeMap<>();
    for (int y = 0; y < 300; y += 2) {
      for (int x = 0; x < 400; x += 2) {
        TextFormatter look = display.getTextFormatter(new Point(x, y));
        if (look instanceof HotSpot) corners.putIfAbsent(look.data, x + " " + y);
      }
    }
    corners.forEach((name, corner) -> System.out.println(name + " " + corner));
    form.waitUntilClosed();
  }

  static void registry(String unused) {
    new RegistryViewForm(key("")).execute();
  }

  /** Keys two deep, named by their path, each with one value. */
  private static IRegistryKey key(String name) {
    List<String> children = name.length() < 2 ? Arrays.asList(name + "a", name + "b") : Collections.emptyList();
    return (IRegistryKey) Proxy.newProxyInstance(
      Browsing.class.getClassLoader(),
      new Class<?>[] { IRegistryKey.class },
      (proxy, method, args) -> {
        switch (method.getName()) {
          case "getSubKeyCount":
            return children.size();
          case "getSubKey":
            return args[0] instanceof String ? key((String) args[0]) : children.get((Integer) args[0]);
          case "getSubKeys":
            return args[0].equals(0)
              ? children.toArray(new String[0])
              : Arrays.copyOf(new long[] { 0, 1 }, children.size());
          case "getValueCount":
            return 1;
          case "getValue":
            return "value of " + name;
          default:
            return name;
        }
      }
    );
  }

  static void bare(String title) throws Exception {
    WindowCreationData data = new WindowCreationData().setForDefaultSurface(120, 80);
    data.title = title;
    WindowSurface surface = data.create();
    for (
      SurfaceEvent event;
      (event = surface.getReusedSurfaceEvent(TimeOut.Forever)).type != SurfaceWindowEvent.CLOSE;

    ) {
      if (event instanceof SurfacePaintEvent) surface
        .getGraphics()
        .drawText(surface.getTitle() + " " + ((SurfacePaintEvent) event).width, 5, 5);
      if (event.type == SurfaceKeyEvent.KEY_PRESS) System.out.println("key " + (char) ((SurfaceKeyEvent) event).key);
      if (event.type == SurfacePointerEvent.PEN_DOWN) System.out.println("pen " + ((SurfacePointerEvent) event).x);
    }
    surface.close();
  }

  /** A dialog over a control that paints itself again at each click. */
  static void shadow(String alpha) {
    Form form = new Form();
    Control page = form.addLast(new Control()).setFixedSize(200, 200);
    page.backGround = Color.White;
    form.show();
    Form dialog = new Form() {
      public boolean handleAction(String action) {
        page.repaintNow();
        return true;
      }
    };
    dialog.setNoTitleBar();
    dialog.frameAlpha = Float.parseFloat(alpha);
    dialog.backGround = Color.Black;
    dialog.addLast(new Button("Again")).setPreferredSize(88, 88);
    dialog.execute(form.getFrame());
    form.waitUntilClosed();
  }

  static void rows(String highest) {
    eve.ui.table.TableControl table = new eve.ui.table.TableControl();
    table.setTableModel(
      new eve.ui.table.TableModel() {
        public int calculateRowHeight(int row) {
          return 30;
        }

        protected int getMaxRowHeight(int row) {
          return Integer.parseInt(highest);
        }

        public Object getCellData(int row, int col) {
          return row + "/" + col;
        }
      }
    );
    table.allowClipboardOperations = true;
    Form form = new Form();
    form.addLast(table).setFixedSize(300, 200);
    form.execute();
    System.out.println(table.getTableModel().getRowHeight(0) + " " + Control.getClipObject());
  }

  static void date(String unused) {
    DateTimeInput input = new DateTimeInput();
    input.setDate(3, 2, 2008);
    Form form = new Form();
    form.addLast(input, Form.HSTRETCH);
    form.addLast(new Label("")).setPreferredSize(300, 260);
    form.execute();
    System.out.println(input.getText());
  }

  static void console(String title) throws Exception {
    IConsole console = Fx.getConsole(title, IConsole.BUTTON_CLEAR | IConsole.BUTTON_STOP, 10);
    console.getWriter().write("Name?\n");
    console.setVisible(true);
    for (int typed; (typed = console.getReader().read()) >= 0; ) System.out.println((char) typed);
  }
}
