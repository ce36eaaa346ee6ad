package eve.ui;

/** An icon menu in lines, as on a telephone. */
public class PhoneMenu extends IconMenu {

  public PhoneMenu() {
    setDisplayMode(DISPLAY_LINES);
  }
}
