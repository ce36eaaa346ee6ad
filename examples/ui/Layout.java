import eve.fx.Insets;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.Control;
import eve.ui.Form;
import eve.ui.event.ControlEvent;

/** Laying out controls: cells that stretch or do not, insets, a span and a titled panel. A button tells its place. */
public class Layout extends Form {

  public Layout() {
    title = "Layout";
    CellPanel cells = new CellPanel();
    cells.setText("Cells");
    cells.defaultTags.set(TAG_INSETS, new Insets(2, 2, 2, 2));
    cells.addNext(button("Fixed"), DONTSTRETCH, FILL);
    cells.addLast(button("Wide"), HSTRETCH, FILL);
    cells.addNext(button("Tall"), VSTRETCH, FILL);
    cells.addLast(button("Corner"), STRETCH, DONTFILL | SOUTHEAST);
    addLast(cells);
    addLast(button("Footer"), HSTRETCH, HFILL);
  }

  private static Control button(String label) {
    return new Button(label).setPreferredSize(80, 30);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type != ControlEvent.PRESSED) return;
    Control button = (Control) event.target;
    System.out.println(button.getText() + " " + button.getWidth() + "x" + button.getHeight());
  }
}
