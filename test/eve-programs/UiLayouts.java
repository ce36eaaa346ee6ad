import eve.fx.Dimension;
import eve.fx.Insets;
import eve.fx.Rect;
import eve.ui.Application;
import eve.ui.CellConstants;
import eve.ui.CellPanel;
import eve.ui.Control;
import eve.ui.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded random grids of fixed-size controls, laid out at sizes above and below the preferred one. */
public class UiLayouts implements CellConstants {

  static final int[] CELLS = { STRETCH, STRETCH, HSTRETCH, VSTRETCH, DONTSTRETCH, GROW, SHRINK };
  static final int[] FILLS = { FILL, FILL, HFILL, VFILL | EAST, DONTFILL, DONTFILL | NORTHWEST, HEXPAND | SOUTH };

  public static void main(String[] args) {
    Application.startApplication(args);
    Random random = new Random(7);
    for (int i = 0; i < 120; i++) layOut(i % 6 == 5 ? new Panel() : new CellPanel(), random, false);
    for (int i = 0; i < 10; i++) layOut(new Panel(), random, true);
    Application.exit(0);
  }

  static void layOut(Panel panel, Random random, boolean isEqual) {
    List<Control> controls = new ArrayList<>();
    panel.borderWidth = random.nextInt(3);
    panel.equalWidths = random.nextInt(8) == 0 || isEqual;
    if (random.nextInt(4) == 0 && panel instanceof CellPanel) panel.defaultTags.set(TAG_INSETS, new Insets(1, 2, 3, 4));
    for (int rows = 1 + random.nextInt(3); rows > 0; rows--) {
      for (int columns = 1 + random.nextInt(3); columns > 0; columns--) {
        Control control = new Control().setPreferredSize(30 + random.nextInt(40), 30 + random.nextInt(20));
        panel.addNext(control, CELLS[random.nextInt(CELLS.length)], FILLS[random.nextInt(FILLS.length)]);
        if (random.nextInt(6) == 0) control.setTag(TAG_SPAN, new Dimension(1, 1));
        controls.add(control);
      }
      panel.endRow();
    }
    panel.make(false);
    Dimension size = panel.getPreferredSize(null);
    panel.setRect(0, 0, size.width - 15 + random.nextInt(60), size.height - 15 + random.nextInt(60));
    StringBuilder line = new StringBuilder(size.width + "x" + size.height + " in " + describe(panel.getRect()));
    for (Control control : controls) line.append(" | ").append(describe(control.getRect()));
    System.out.println(line);
  }

  static String describe(Rect rect) {
    return rect.x + "," + rect.y + " " + rect.width + "x" + rect.height;
  }
}
