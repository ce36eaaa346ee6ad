package eve.ui;

/** A combo box whose suggestions may have menus of their own. */
public class MenuComboBox extends ComboBox {

  public MenuComboBox() {
    super(new MenuChoice());
  }
}
