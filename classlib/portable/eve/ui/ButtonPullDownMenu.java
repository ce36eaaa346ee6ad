package eve.ui;

/** A button that drops a menu. */
public class ButtonPullDownMenu extends PullDownMenu {

  public ButtonPullDownMenu(String title, Menu menu) {
    super(title, menu);
    arrowDirection = Down;
    setBorder(0, 1).modify(0, DrawFlat);
  }
}
