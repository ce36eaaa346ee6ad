package eve.ui;

import eve.fx.Dimension;
import eve.fx.gui.SIPConstants;
import evemaker.ui.Icons;
import evemaker.ui.Theme;

/** The button that shows and hides a device's input panel. */
public final class SIPButton extends Button {

  public static Dimension sipButtonSize = new Dimension(35, 26);

  SIPButton() {
    super(Icons.glyph("keyboard", Theme.TEXT));
    setBorder(BDR_NOBORDER, 0).modify(NoFocus | KeepSIP | AlwaysEnabled, 0);
  }

  public static boolean hasSipButton() {
    return Gui.hasInputPanel();
  }

  /** Gives this machine an input panel. */
  public static void simulateSIP() {
    Gui.hasSoftKeyboard = true;
  }

  /** Makes the button as wide as the device has it. */
  public static void initialize() {
    sipButtonSize.width = Gui.hasSoftKeys ? 60 : 35;
  }

  /** Puts the button at the right of a panel, unless the soft keys have it, and returns a panel for the rest. */
  public static CellPanel placeIn(CellPanel panel) {
    if (!hasSipButton() || Gui.hasSoftKeys) return panel;
    CellPanel rest = (CellPanel) panel.addNext(new CellPanel());
    panel.addNext(new SIPButton(), DONTSTRETCH, DONTFILL | SOUTHEAST);
    return rest;
  }

  public static void placeIn(TabbedPanel tabs) {
    placeIn(tabs.getExtremeControls(false));
  }

  public static boolean placeInSoftKeyBar(Panel bar) {
    if (!hasSipButton()) return false;
    initialize();
    bar.addNext(new SIPButton(), VSTRETCH);
    return true;
  }

  public void make(boolean remake) {
    setPreferredSize(sipButtonSize.width, sipButtonSize.height);
    super.make(remake);
  }

  public void doAction(int how) {
    Gui.doSetSIP(getWindow(), Gui.getSIP(getWindow()) ^ SIPConstants.SIP_IS_ON);
  }

  /** The form has no use for this press. */
  public void notifyAction() {}
}
