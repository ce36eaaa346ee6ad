package eve.ui;

/** A row of buttons of one width. */
public class ButtonBar extends CellPanel {

  public ButtonBar() {
    equalWidths = true;
  }

  public Button add(String label) {
    return (Button) addNext(new Button(label));
  }

  public Button[] add(String[] labels) {
    Button[] added = new Button[labels.length];
    for (int i = 0; i < labels.length; i++) added[i] = add(labels[i]);
    return added;
  }
}
