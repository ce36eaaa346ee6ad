package eve.ui;

import eve.fx.Point;
import eve.fx.Rect;
import java.util.Vector;

/** Controls that belong together, each of which can find the group by a tag. */
public class ControlGroup {

  private final Vector members = new Vector();

  public ControlGroup() {}

  public Control add(Control control, int tag) {
    members.add(control);
    return control.setTag(tag, this);
  }

  public Control addExposeGroup(Control control) {
    return add(control, Control.TAG_EXPOSE_GROUP);
  }

  public static ControlGroup getGroupFor(Control control, int tag) {
    return (ControlGroup) control.getTag(tag, null);
  }

  public static ControlGroup getExposeGroupFor(Control control) {
    return getGroupFor(control, Control.TAG_EXPOSE_GROUP);
  }

  public Control get(int index) {
    return (Control) members.get(index);
  }

  public int size() {
    return members.size();
  }

  public ControlIterator iterator(ControlIterator destination) {
    return ControlIterator.unNull(destination).setFor(members.iterator());
  }

  /** The rectangle around all the members. */
  public Rect getRectInParent(Control ancestor, Rect destination) {
    Rect around = Rect.unNull(destination).set(0, 0, 0, 0);
    for (int i = 0; i < size(); i++) {
      Point at = get(i).getPosInParent((Container) ancestor);
      Rect own = new Rect(at.x, at.y, get(i).width, get(i).height);
      if (i == 0) {
        around.set(own);
      } else {
        around.unionWith(own);
      }
    }
    return around;
  }
}
