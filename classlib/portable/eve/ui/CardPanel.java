package eve.ui;

import eve.fx.Dimension;
import eve.fx.IImage;
import eve.ui.event.MultiPanelEvent;
import java.util.ArrayList;
import java.util.Vector;

/** Shows one of its cards at a time. */
public class CardPanel extends Container implements MultiCardPanel {

  public boolean autoScroll;
  public Vector cards = new Vector();
  public boolean clearSipOnChange;
  protected Card curCard;
  public boolean dontFocusOnNextSelect;
  public boolean focusOnControlsAfterSelectHotKey;
  public Control focusOnHide;
  protected boolean made;
  public int selectedItem = -1;

  private boolean neverFocuses;

  public CardPanel() {
    modify(NoFocus, 0);
  }

  public Card createNewCard() {
    return new Card();
  }

  public Card newCard(Control item, String tabName, String longName, boolean scroll) {
    Card card = createNewCard();
    card.setup(item, tabName, longName, scroll);
    return card;
  }

  public Card addCard(Control item, String tabName, String longName) {
    Card card = newCard(item, tabName, longName, autoScroll);
    cards.addElement(card);
    if (made) {
      add(card.panel);
      card.panel.make(false);
      card.panel.setRect(0, 0, width, height);
      if (curCard == null) selectAndPaint(card);
    }
    return card;
  }

  public Card addCard(Control item, IImage icon, String tabName, String longName, int options) {
    Card card = addCard(item, tabName, longName).iconize(icon);
    card.showsText = (options & ADD_OPTION_DONT_SHOW_TEXT_WITH_ICON) == 0;
    return card;
  }

  public Control addItem(Control item, String tabName, String longName) {
    addCard(item, tabName, longName);
    return item;
  }

  public CardPanel getCardPanel() {
    return this;
  }

  /** Null, since there is nothing here but the cards. */
  public CellPanel getExtraControlArea(int where) {
    return null;
  }

  public int getItemCount() {
    return cards.size();
  }

  public int getSelectedItem() {
    return selectedItem;
  }

  public Card getItem(int index) {
    return index >= 0 && index < cards.size() ? (Card) cards.get(index) : null;
  }

  public Card getItem(Control item) {
    return findCard(item, null);
  }

  protected Card findCard(Control item, String tabName) {
    for (Object each : cards) {
      Card card = (Card) each;
      if (item != null ? card.item == item : tabName != null && tabName.equals(card.tabName)) return card;
    }
    return null;
  }

  public int modifyCardOptions(int toSet, int toClear) {
    int before =
      (autoScroll ? OPTION_AUTO_SCROLL : 0) |
      (dontFocusOnNextSelect ? OPTION_DONT_FOCUS_ON_NEXT_SELECT : 0) |
      (neverFocuses ? OPTION_DONT_FOCUS_ON_ANY_SELECT : 0) |
      (focusOnControlsAfterSelectHotKey ? OPTION_FOCUS_ON_CONTROLS_AFTER_SELECTION_HOT_KEY : 0);
    int now = (before | toSet) & ~toClear;
    autoScroll = (now & OPTION_AUTO_SCROLL) != 0;
    dontFocusOnNextSelect = (now & OPTION_DONT_FOCUS_ON_NEXT_SELECT) != 0;
    neverFocuses = (now & OPTION_DONT_FOCUS_ON_ANY_SELECT) != 0;
    focusOnControlsAfterSelectHotKey = (now & OPTION_FOCUS_ON_CONTROLS_AFTER_SELECTION_HOT_KEY) != 0;
    return before;
  }

  public void select(int index) {
    select(getItem(index));
  }

  public void select(Control item) {
    select(getItem(item));
  }

  public void select(String tabName) {
    select(findCard(null, tabName));
  }

  public void select(Card card) {
    if (card == null || card == curCard) return;
    selectAndPaint(card);
    if (made) postEvent(new MultiPanelEvent(MultiPanelEvent.SELECTED, this, selectedItem));
  }

  protected void selectACard(Card card) {
    curCard = card;
    selectedItem = cards.indexOf(card);
  }

  protected void selectAndPaint(Card card) {
    boolean hadFocus = containerHasFocus();
    boolean focuses = !dontFocusOnNextSelect && !neverFocuses;
    dontFocusOnNextSelect = false;
    selectACard(card);
    if (clearSipOnChange) Gui.setSIP(getWindow(), 0);
    repaintNow();
    Control first = focuses && amOnTopFrame() && getWindow() == Window.inFront ? getFirstFocus() : null;
    if (first != null || hadFocus) Focus.set(first != null ? first : focusOnHide, ByRequest);
  }

  void removeCard(Card card) {
    int index = cards.indexOf(card);
    if (index < 0) return;
    Gui.removing(card.panel);
    cards.remove(index);
    remove(card.panel);
    if (card == curCard) {
      curCard = null;
      select(Math.min(index, cards.size() - 1));
    }
    selectedItem = cards.indexOf(curCard);
    repaintNow();
  }

  boolean shows(Control child) {
    return curCard != null && child == curCard.panel;
  }

  public ControlIterator getSubControls(ControlIterator destination) {
    ArrayList<Control> panels = new ArrayList<>();
    for (Object each : cards) panels.add(((Card) each).panel);
    return ControlIterator.unNull(destination).setFor(panels.iterator());
  }

  public void make(boolean remake) {
    for (Object each : cards) {
      if (((Card) each).panel.parent != this) add(((Card) each).panel);
    }
    if (curCard == null && !cards.isEmpty()) selectACard(getItem(Math.max(0, selectedItem)));
    super.make(remake);
    made = true;
  }

  protected void calculateSizes() {
    preferredWidth = preferredHeight = 0;
    for (Control child = children; child != null; child = child.next) {
      Dimension size = child.getPreferredSize(null);
      preferredWidth = Math.max(preferredWidth, size.width + 2 * borderWidth);
      preferredHeight = Math.max(preferredHeight, size.height + 2 * borderWidth);
    }
  }

  public void resizeTo(int width, int height) {
    super.resizeTo(width, height);
    for (Control child = children; child != null; child = child.next) {
      child.setRect(borderWidth, borderWidth, width - 2 * borderWidth, height - 2 * borderWidth);
    }
  }
}
