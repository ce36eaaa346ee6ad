package eve.ui;

/** Takes a control out of the layout until it has been unhidden as often as it was hidden. */
public class HideControl {

  private static final int HIDDEN = Control.Invisible | Control.ShrinkToNothing;

  private final Control control;
  private int level;

  public HideControl(Control control) {
    this.control = control;
    control.setTag(Control.TAG_HIDE_CONTROL_OBJECT, this);
  }

  public HideControl(Control control, Container parent) {
    this(control);
    control.setTag(Control.TAG_HIDE_PARENT, parent);
  }

  public HideControl(Control control, Container parent, boolean startHidden) {
    this(control, parent);
    setHidden(startHidden, false);
  }

  static HideControl of(Control control) {
    HideControl known = (HideControl) control.getTag(Control.TAG_HIDE_CONTROL_OBJECT, null);
    return known != null ? known : new HideControl(control);
  }

  public int getHiddenLevel() {
    return level;
  }

  public void hide(boolean update) {
    setLevel(level + 1, update);
  }

  public void unhide(boolean update) {
    setLevel(Math.max(0, level - 1), update);
  }

  public void setHidden(boolean hidden, boolean update) {
    setLevel(hidden ? Math.max(1, level) : 0, update);
  }

  private void setLevel(int wanted, boolean update) {
    boolean changes = wanted > 0 != level > 0;
    level = wanted;
    if (!changes) return;
    control.set(HIDDEN, level > 0);
    Container parent = control.getHideParent();
    if (!update || parent == null) return;
    if (parent instanceof Frame) {
      ((Frame) parent).relayoutAndResize(true);
    } else {
      parent.relayout(true);
    }
  }
}
