import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.DragContext;
import eve.ui.Form;
import eve.ui.Input;
import eve.ui.Label;
import eve.ui.List;
import eve.ui.MessageBox;
import eve.ui.ScrollBarPanel;
import eve.ui.ScrollableHolder;
import eve.ui.SplittablePanel;
import eve.ui.VerticalScrollPanel;
import java.util.Arrays;

/** A splitter between a long list and a scrolling panel, data to drag, and a dialog within the window. */
public class Panes extends Form {

  private final SplittablePanel split = new SplittablePanel(SplittablePanel.HORIZONTAL);
  private final CellPanel left = split.getNextPanel();
  private final List rows = new List(6, 10, true);

  public Panes() {
    for (int i = 0; i < 50; i++) rows.addItem("Row " + i);
    left.addLast(new ScrollBarPanel(rows)).setPreferredSize(100, 150);
    CellPanel boxes = new CellPanel();
    for (int i = 0; i < 30; i++) boxes.addLast(new CheckBox("Box " + i));
    split
      .getNextPanel()
      .addLast(new VerticalScrollPanel(new ScrollableHolder(boxes)))
      .setPreferredSize(200, 150);
    addLast(split);
    Label source = new Label("Drag me") {
      protected boolean getDataToDragAndDrop(DragContext drag) {
        drag.dataToDrag = "Dropped text";
        return true;
      }
    };
    source.modify(WantDrag, 0);
    addNext(source, HSTRETCH);
    addLast(new Input(), HSTRETCH);
    addButton(new Button("Report"));
    addButton(new Button("Ask"));
  }

  public boolean handleAction(String action) {
    if (action.equals("Ask")) {
      System.out.println("answer " + new MessageBox("Question", "Inside?", MBOKCANCEL).execute(getFrame()));
    } else if (action.equals("Report")) {
      System.out.println("left " + left.getWidth() + " selected " + Arrays.toString(rows.getSelectedIndexes()));
    }
    return true;
  }
}
