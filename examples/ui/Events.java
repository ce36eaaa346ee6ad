import eve.sys.Convert;
import eve.ui.Button;
import eve.ui.CheckBox;
import eve.ui.Choice;
import eve.ui.Form;
import eve.ui.Input;
import eve.ui.InputStack;
import eve.ui.Label;
import eve.ui.List;
import eve.ui.Menu;
import eve.ui.MenuBar;
import eve.ui.MenuItem;
import eve.ui.MessageBox;
import eve.ui.ScrollBarPanel;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;

/** Event handling: changes of data, a menu, a list, a listener, and a message box that is waited for in a handler. */
public class Events extends Form {

  private final InputStack inputs = new InputStack();
  private final Input price = inputs.addInput("Price", "4");
  private final Choice count = inputs.addChoice("Count", new String[] { "One", "Two", "Three" }, 0);
  private final CheckBox express = inputs.addCheckBox("Express");
  private final List places = new List(3, 20, false);
  private final Label total = new Label(1, 24);

  public Events() {
    title = "Order";
    Menu order = new Menu(new String[] { "Reset", "-" }, "Order");
    order.addItem(new Menu(new String[] { "Double", "Halve" }, "Change price"));
    MenuBar bar = new MenuBar();
    bar.addMenu(order, "Order");
    addLast(bar, HSTRETCH, FILL);
    addLast(inputs, HSTRETCH, FILL);
    places.addItems(new String[] { "Athens", "Bergen", "Cork", "Derry", "Evora", "Faro" });
    addLast(new ScrollBarPanel(places));
    addLast(total, HSTRETCH, FILL);
    Button send = new Button("Send");
    send.addListener(event -> {
      if (event.type == ControlEvent.PRESSED) confirm();
    });
    addButton(send);
    showTotal();
  }

  private void showTotal() {
    int sum = Convert.toInt(price.getText()) * (count.getInt() + 1) + (express.getState() ? 10 : 0);
    total.setText(("Total " + sum + " " + places.getText()).trim());
  }

  private void confirm() {
    int answer = new MessageBox("Send", "Is the order complete?", MBYESNO).execute();
    System.out.println(answer == IDYES ? "Sent: " + total.getText() : "Kept");
  }

  public void onDataChangeEvent(DataChangeEvent event) {
    showTotal();
  }

  public void menuItemSelected(MenuItem item) {
    int now = Convert.toInt(price.getText());
    price.setText(String.valueOf(item.equals("Double") ? now * 2 : item.equals("Halve") ? now / 2 : 4));
    showTotal();
  }
}
