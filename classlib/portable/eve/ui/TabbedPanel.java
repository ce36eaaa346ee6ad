package eve.ui;

import eve.fx.IImage;
import eve.fx.Insets;
import eve.fx.gui.IKeys;
import eve.ui.event.ControlEvent;
import eve.ui.event.KeyEvent;
import eve.ui.event.MultiPanelEvent;

/** A CardPanel with a tab for each card. */
public class TabbedPanel extends CellPanel implements MultiCardPanel {

  public CardPanel cardPanel;
  protected Control closeTabButton;
  public boolean dontExpandTabs;
  public boolean dontFocusOnNextSelect;
  public Control extraControlsLeft;
  public Control extraControlsRight;
  public boolean focusOnControlsAfterTabHotKey = true;
  public boolean hideSingleTab;
  public boolean keepExtraControls;
  protected Button left = arrow(Left);
  public boolean noScrollButtons;
  protected Button right = arrow(Right);
  public int tabLocation = NORTH;
  protected TabsPanel tabs = new TabsPanel(this);
  protected CellPanel top = new CellPanel();

  private final CellPanel[] extras = { new CellPanel(), new CellPanel(), new CellPanel(), new CellPanel() };
  private boolean assembled;
  private SplittablePanel toExpand;

  public TabbedPanel() {
    this(new CardPanel(), 0, 0);
    cardPanel.autoScroll = true;
  }

  public TabbedPanel(CardPanel cards, int location, int options) {
    cardPanel = cards;
    if (location != 0) tabLocation = location;
    if (options != 0) cards.modifyCardOptions(options, 0);
  }

  private static Button arrow(int direction) {
    Button button = new ArrowButton(direction);
    button.setBorder(BDR_NOBORDER, 0).modify(NoFocus | Invisible | ShrinkToNothing, 0);
    return button;
  }

  public Card addCard(Control item, String tabName, String longName) {
    Card card = cardPanel.addCard(item, tabName, longName);
    addedNewItem(item);
    return card;
  }

  public Card addCard(Control item, IImage icon, String tabName, String longName, int options) {
    Card card = cardPanel.addCard(item, icon, tabName, longName, options);
    addedNewItem(item);
    return card;
  }

  public Control addItem(Control item, String tabName, String longName) {
    addCard(item, tabName, longName);
    return item;
  }

  protected void addedNewItem(Control item) {
    if (made) updateTabs();
  }

  public CardPanel getCardPanel() {
    return cardPanel;
  }

  public Card getItem(int index) {
    return cardPanel.getItem(index);
  }

  public Card getItem(Control item) {
    return cardPanel.getItem(item);
  }

  public int getItemCount() {
    return cardPanel.getItemCount();
  }

  public int getSelectedItem() {
    return cardPanel.getSelectedItem();
  }

  public int modifyCardOptions(int toSet, int toClear) {
    return cardPanel.modifyCardOptions(toSet, toClear);
  }

  public CellPanel getExtraControls(boolean onLeft) {
    if (onLeft && extraControlsLeft == null) extraControlsLeft = extras[1];
    if (!onLeft && extraControlsRight == null) extraControlsRight = extras[2];
    return extras[onLeft ? 1 : 2];
  }

  public CellPanel getExtremeControls(boolean onLeft) {
    return extras[onLeft ? 0 : 3];
  }

  public CellPanel getExtraControlArea(int where) {
    boolean onLeft = (where & EXTRA_CONTROL_LEFT) != 0;
    return (where & EXTRA_CONTROL_EXTREME) != 0 ? getExtremeControls(onLeft) : getExtraControls(onLeft);
  }

  public void select(int index) {
    select(getItem(index));
  }

  public void select(Control item) {
    select(getItem(item));
  }

  public void select(String tabName) {
    select(cardPanel.findCard(null, tabName));
  }

  public void select(Card card) {
    cardPanel.dontFocusOnNextSelect |= dontFocusOnNextSelect;
    dontFocusOnNextSelect = false;
    cardPanel.select(card);
  }

  /** Returns the whole, its tabs, and the panel for the rest, which gives way when a tab is expanded. */
  public static Object[] getExpandingTabbedPanel(boolean tabsOnTop) {
    SplittablePanel whole = new SplittablePanel(SplittablePanel.VERTICAL);
    CellPanel first = whole.getNextPanel();
    CellPanel second = whole.getNextPanel();
    TabbedPanel tabbed = new TabbedPanel();
    (tabsOnTop ? first : second).addLast(tabbed);
    int side = tabsOnTop ? PanelSplitter.BEFORE : PanelSplitter.AFTER;
    whole.setSplitter(side | PanelSplitter.PREFERRED_SIZE, side | PanelSplitter.MIN_SIZE, PanelSplitter.CLOSED);
    tabbed.setAutoExpand(whole);
    return new Object[] { whole, tabbed, tabsOnTop ? second : first };
  }

  public void setAutoExpand(SplittablePanel panel) {
    toExpand = panel;
  }

  public void selectAndExpand(int index) {
    select(index);
    if (toExpand != null) toExpand.theSplitter.doOpenClose(true);
  }

  /** Goes round at either end. */
  public void selectNextTab(boolean forwards, boolean focusOnTabs) {
    dontFocusOnNextSelect |= focusOnTabs;
    step(forwards, true);
    if (focusOnTabs) tabs.takeFocus(ByRequest);
  }

  void step(boolean forwards, boolean wrap) {
    int count = getItemCount();
    for (int step = 1; step < count; step++) {
      int index = getSelectedItem() + (forwards ? step : -step);
      Card card = getItem(wrap ? (index + count) % count : index);
      if (card == null) return;
      if ((card.flags & (Card.HIDDEN | Card.DISABLED)) == 0) {
        select(card);
        return;
      }
    }
  }

  public void newSelection() {
    repaintTabs();
    notifyDataChange();
  }

  public void repaintTabs() {
    top.repaintNow();
  }

  private void showOrHideTabs() {
    (keepExtraControls ? tabs : top).set(Invisible | ShrinkToNothing, !tabsAreDisplayed());
  }

  public void updateTabs() {
    showOrHideTabs();
    top.forgetSizes();
    modify(0, CalculatedSizes);
    resetRect();
    repaintNow();
  }

  public boolean tabsAreDisplayed() {
    return !hideSingleTab || getItemCount() > 1;
  }

  public Control addCloseTabButton() {
    return addCloseTabButton(new Button(Form.close), true);
  }

  public Control addCloseTabButton(Control button, boolean onRight) {
    return (closeTabButton = getExtremeControls(onRight).addNext(button));
  }

  public boolean closeCurrentTab() {
    return closeTab(getSelectedItem());
  }

  public boolean closeTab(int index) {
    return closeTab(getItem(index));
  }

  public boolean closeTab(Card card) {
    int index = cardPanel.cards.indexOf(card);
    if (index < 0 || !tabCanClose(card, index)) return false;
    cardPanel.removeCard(card);
    updateTabs();
    tabClosed(card, index);
    return true;
  }

  protected boolean tabCanClose(Card card, int index) {
    return true;
  }

  protected void tabClosed(Card card, int index) {}

  public ControlIterator getSubControls(ControlIterator destination) {
    return assembled
      ? super.getSubControls(destination)
      : ControlIterator.unNull(destination).setForSingleControl(cardPanel);
  }

  public void make(boolean remake) {
    if (!assembled) assemble();
    showOrHideTabs();
    super.make(remake);
  }

  private void assemble() {
    assembled = true;
    if (extraControlsLeft != null && extraControlsLeft != extras[1]) extras[1].addNext(extraControlsLeft);
    if (extraControlsRight != null && extraControlsRight != extras[2]) extras[2].addNext(extraControlsRight);
    for (Control part : new Control[] { extras[0], extras[1], left, tabs, right, extras[2], extras[3] }) {
      top.addNext(part, part == tabs ? STRETCH | ALWAYS_STRETCHABLE : DONTSTRETCH);
    }
    endRow();
    if (tabLocation != SOUTH) addLast(top, HSTRETCH);
    addLast(cardPanel).setTag(TAG_INSETS, new Insets(3, 3, 3, 3));
    if (tabLocation == SOUTH) addLast(top, HSTRETCH);
  }

  void layOutContent() {
    super.layOutContent();
    checkLeftRight(false);
  }

  public void checkLeftRight() {
    checkLeftRight(true);
  }

  /** Shows the arrows only while the tabs do not fit. */
  public void checkLeftRight(boolean redraw) {
    boolean needed = !noScrollButtons && tabs.totalWidth() > tabs.width + left.width + right.width;
    if (needed != left.hasModifier(Invisible, false)) return;
    left.set(Invisible | ShrinkToNothing, !needed);
    right.set(Invisible | ShrinkToNothing, !needed);
    top.modify(0, CalculatedSizes);
    top.resetRect();
    if (redraw) repaintTabs();
  }

  public void onControlEvent(ControlEvent event) {
    Object source = event.target;
    boolean pressed = event.type == ControlEvent.PRESSED;
    if (event instanceof MultiPanelEvent && source == cardPanel) {
      event.consumed = true;
      postEvent(new MultiPanelEvent(event.type, this, ((MultiPanelEvent) event).selectedIndex));
      newSelection();
    } else if (pressed && (source == left || source == right)) {
      event.consumed = true;
      step(source == right, false);
    } else if (pressed && source == closeTabButton) {
      closeCurrentTab();
    }
  }

  protected boolean doHotKey(Control from, KeyEvent event) {
    if (super.doHotKey(from, event)) return true;
    boolean cycles = event.key == IKeys.TAB && (event.modifiers & IKeys.CONTROL) != 0;
    if (cycles || event.key == IKeys.NEXT_TAB || event.key == IKeys.PREV_TAB) {
      selectNextTab(event.key != IKeys.PREV_TAB && (event.modifiers & IKeys.SHIFT) == 0, false);
      return true;
    }
    for (int i = 0; i < getItemCount(); i++) {
      if (
        !Keyboard.matches(event, getItem(i).hotKey, from) || (getItem(i).flags & (Card.HIDDEN | Card.DISABLED)) != 0
      ) {
        continue;
      }
      select(i);
      if (focusOnControlsAfterTabHotKey) cardPanel.focusFirst(ByKeyboard);
      return true;
    }
    return false;
  }
}
