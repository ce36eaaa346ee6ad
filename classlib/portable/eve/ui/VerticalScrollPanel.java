package eve.ui;

/** Scrolls up and down only; its client has the panel's width. */
public class VerticalScrollPanel extends ScrollBarPanel {

  public VerticalScrollPanel(ScrollClient client) {
    this(client, false);
  }

  public VerticalScrollPanel(ScrollClient client, boolean alwaysShow) {
    super(client, NeverShowHorizontalScrollers | (alwaysShow ? AlwaysShowVerticalScrollers : 0));
    setClientConstraints(VEXPAND);
  }

  public void setClientConstraints(int constraints) {
    super.setClientConstraints(constraints | HFILL);
  }
}
