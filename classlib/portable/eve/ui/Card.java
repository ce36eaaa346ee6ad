package eve.ui;

import eve.fx.IImage;

/** One item of a CardPanel, with what its tab shows. */
public class Card {

  public static final int ALREADY_MADE = 8;
  public static final int CLOSEABLE = 4;
  public static final int DISABLED = 1;
  public static final int HIDDEN = 2;

  public IImage closedImage;
  public int flags;
  public int hotKey;
  public IImage image;
  public Control item;
  public String longName;
  public CellPanel panel;
  public String tabName;
  public Object tip;

  boolean showsText = true;

  public Card() {}

  public Card(Control item, String tabName, String longName, boolean autoScroll) {
    setup(item, tabName, longName, autoScroll);
  }

  public void setup(Control item, String tabName, String longName, boolean autoScroll) {
    this.item = item;
    this.tabName = Gui.getTextFrom(tabName);
    this.longName = longName == null ? this.tabName : longName;
    hotKey = Gui.getHotKeyFrom(tabName);
    panel = new CellPanel();
    if (item != null) {
      panel.addLast(
        autoScroll && !(item instanceof ScrollablePanel) ? new ScrollBarPanel(new ScrollableHolder(item)) : item
      );
    }
  }

  public Card iconize(String icon) {
    return iconize(icon, false);
  }

  public Card iconize(String icon, boolean onlyIconWhenClosed) {
    return iconize(Control.tryLoadImage(icon, null), onlyIconWhenClosed);
  }

  public Card iconize(IImage icon) {
    return iconize(icon, false);
  }

  /** The tab shows the icon beside its text, or with onlyIconWhenClosed the icon alone until it is selected. */
  public Card iconize(IImage icon, boolean onlyIconWhenClosed) {
    if (icon == null) return this;
    image = icon;
    closedImage = onlyIconWhenClosed ? icon : null;
    return this;
  }
}
