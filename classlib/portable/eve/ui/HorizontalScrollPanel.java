package eve.ui;

/** Scrolls sideways only; its client has the panel's height. */
public class HorizontalScrollPanel extends ScrollBarPanel {

  public HorizontalScrollPanel(ScrollClient client) {
    this(client, false);
  }

  public HorizontalScrollPanel(ScrollClient client, boolean alwaysShow) {
    super(client, NeverShowVerticalScrollers | (alwaysShow ? AlwaysShowHorizontalScrollers : 0));
    setClientConstraints(HEXPAND);
  }

  public void setClientConstraints(int constraints) {
    super.setClientConstraints(constraints | VFILL);
  }
}
