package eve.ui;

import evemaker.ui.Theme;

/** A carrier whose client scrolls when the window is too small for it. */
public class ScrollableCarrierFrame extends CarrierFrame {

  public boolean allowTitleExpansion;
  public ScrollClient scrollClient;
  public ScrollablePanel sp;
  public Control titleControl;

  public ScrollableCarrierFrame(Control client, Control owner) {
    this(client, owner, true);
  }

  public ScrollableCarrierFrame(Control client, Control owner, boolean useScrollBars) {
    this(client, owner, useScrollBars, null);
  }

  public ScrollableCarrierFrame(Control client, Control owner, boolean useScrollBars, String title) {
    super(owner);
    this.client = client;
    scrollClient = client instanceof ScrollClient ? (ScrollClient) client : new ScrollableHolder(client);
    content = sp = useScrollBars ? new VerticalScrollPanel(scrollClient) : new UpDownScroller(scrollClient);
    if (title != null && !title.isEmpty()) contents.addLast((titleControl = makeTitleControl(title)), HSTRETCH);
    contents.addLast(sp);
  }

  protected Control makeTitleControl(String title) {
    Label label = new Label(title, false);
    label.backGround = Theme.TRACK;
    return allowTitleExpansion ? label : label.setPreferredSize(1, -1);
  }
}
