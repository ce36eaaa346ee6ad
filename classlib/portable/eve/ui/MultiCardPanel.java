package eve.ui;

import eve.fx.IImage;

/** A MultiPanel that keeps its items as cards. */
public interface MultiCardPanel extends MultiPanel {
  int ADD_OPTION_DONT_SHOW_TEXT_WITH_ICON = 1;
  int EXTRA_CONTROL_BOTTOM = 8;
  int EXTRA_CONTROL_EXTREME = 256;
  int EXTRA_CONTROL_LEFT = 1;
  int EXTRA_CONTROL_RIGHT = 2;
  int EXTRA_CONTROL_TOP = 4;
  int OPTION_AUTO_SCROLL = 8;
  int OPTION_DONT_FOCUS_ON_ANY_SELECT = 4;
  int OPTION_DONT_FOCUS_ON_NEXT_SELECT = 1;
  int OPTION_FOCUS_ON_CONTROLS_AFTER_SELECTION_HOT_KEY = 2;

  Card addCard(Control item, IImage icon, String tabName, String longName, int options);
  Card addCard(Control item, String tabName, String longName);
  CardPanel getCardPanel();
  CellPanel getExtraControlArea(int where);
  Card getItem(int index);
  Card getItem(Control item);
  int modifyCardOptions(int toSet, int toClear);
  void select(Card card);
}
