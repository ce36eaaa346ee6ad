import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.Form;
import eve.ui.Label;
import eve.ui.SingleContainer;
import eve.ui.TabbedPanel;
import eve.ui.TextPad;

/** Dynamic controls: a panel that hides, a control that is exchanged, and tabs. */
public class Dynamic extends Form {

  private final CellPanel details = new CellPanel();
  private final SingleContainer holder = new SingleContainer();
  private boolean detailsShown;

  public Dynamic() {
    title = "Dynamic";
    TabbedPanel tabs = new TabbedPanel();
    holder.setControl(new Label("First control"));
    tabs.addCard(holder, "Exchange", null);
    tabs.addCard(new TextPad("Notes go here"), "Notes", null);
    addLast(tabs);
    details.setText("Details");
    details.addLast(new CheckBox("Match case"));
    details.setHiddenParent(true, null);
    addLast(details, HSTRETCH, FILL);
    addButton(new Button("More"));
    addButton(new Button("Swap"));
  }

  public boolean handleAction(String action) {
    if (action.equals("Swap")) {
      holder.setControl(new Label("Second control"));
    } else if (action.equals("More")) {
      int before = getWindow().getHeight();
      details.setHidden(detailsShown, true);
      detailsShown = !detailsShown;
      System.out.println(getWindow().getHeight() > before ? "Grew" : "Shrank");
    }
    return true;
  }
}
