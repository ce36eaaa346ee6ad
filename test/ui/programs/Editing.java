import eve.ui.Control;
import eve.ui.DateTimeInput;
import eve.ui.Form;
import eve.ui.Input;
import eve.ui.InputStack;
import eve.ui.NumberEntry;
import eve.ui.PasswordInput;
import eve.ui.ScrollBarPanel;
import eve.ui.TextPad;
import eve.ui.event.DataChangeEvent;

/** Text controls and pop-up editors. Each change prints the text of its control. */
public class Editing extends Form {

  public Editing() {
    title = "Editing";
    InputStack stack = new InputStack();
    stack.inputLength = 24;
    stack.addInput("Plain", "").name = "plain";
    Input limited = stack.addInput("Short", "");
    limited.maxLength = 3;
    limited.name = "short";
    stack.add(new PasswordInput(), "Secret");
    stack.addComboBox("Fruit", new String[] { "Apple", "Pear" }, 0).name = "fruit";
    DateTimeInput date = new DateTimeInput();
    date.setDate(28, 2, 2001);
    date.name = "date";
    stack.add(date, "Date");
    NumberEntry number = new NumberEntry();
    number.name = "number";
    stack.add(number, "Number");
    stack.addChecks("Size", new String[] { "Small", "Large" }, 2).selectIndex(0);
    addLast(stack, HSTRETCH, FILL);
    TextPad pad = new TextPad(8, 20);
    pad.setText("start");
    pad.name = "pad";
    addLast(new ScrollBarPanel(pad));
    doButtons(OKB);
  }

  public void onDataChangeEvent(DataChangeEvent event) {
    Control source = (Control) event.target;
    System.out.println(source.name + "=" + source.getText().replace('\n', '|'));
  }
}
