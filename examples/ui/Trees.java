import eve.sys.Event;
import eve.ui.Form;
import eve.ui.ScrollBarPanel;
import eve.ui.data.LiveTreeNode;
import eve.ui.table.TreeControl;
import eve.ui.table.TreeEvent;
import eve.ui.table.TreeModelAdapter;

/** One tree made of nodes, and an endless one made on demand. */
public class Trees extends Form {

  private final TreeControl places = new TreeControl();

  public Trees() {
    title = "Trees";
    places
      .getTreeTableModel()
      .setRootObject(new Place("World", new Place("Europe", new Place("Oslo"), new Place("Rome")), new Place("Asia")));
    TreeControl words = new TreeControl();
    words.setTableModel(new Words());
    addNext(new ScrollBarPanel(places)).setPreferredSize(200, 200);
    addLast(new ScrollBarPanel(words)).setPreferredSize(200, 200);
  }

  public void onEvent(Event event) {
    if (event instanceof TreeEvent && event.target == places) {
      int line = places.getSelectedLine();
      System.out.println(line + " " + ((Place) places.getTreeTableModel().getTreeNodeAt(line)).getName());
    }
    super.onEvent(event);
  }

  static class Place extends LiveTreeNode {

    private final String name;

    Place(String name, Place... parts) {
      this.name = name;
      for (Place part : parts) addChild(part);
    }

    public String getName() {
      return name;
    }
  }

  static class Words extends TreeModelAdapter {

    protected Object createObjectFor(Object parent, int index) {
      return parent == null ? "x" : parent + String.valueOf(index);
    }

    protected int getChildCount(Object parent) {
      return 2;
    }

    protected String getDisplayString(Object parent, int index) {
      return (String) createObjectFor(parent, index);
    }
  }
}
