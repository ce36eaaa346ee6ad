package eve.ui;

import eve.sys.Event;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;

/** An input with a menu of suggestions. */
public class ComboBox extends Holder {

  public boolean actionOnChoiceSelect;
  public int addNewItemIndex = -1;
  public Choice choice;
  public Input input;
  public String oldText;

  /** The choice's press has reported the change, so the DataChangeEvent that follows must not. */
  private boolean tookChoice;

  public ComboBox() {
    this(new Choice());
  }

  public ComboBox(Choice choice) {
    this(new Input(), choice);
  }

  public ComboBox(String[] labels, int selected) {
    this(new Choice(labels, selected));
    select(selected);
  }

  public ComboBox(String[] labels, String text) {
    this(new Choice(labels, -1));
    setText(text);
  }

  public ComboBox(Input input, Choice choice) {
    this.input = input;
    this.choice = choice;
    choice.dropButtonOnly = choice.alwaysDrop = true;
    choice.container = this;
    choice.modify(NoFocus, 0);
    addNext(input);
    addLast(choice, VSTRETCH);
  }

  public void select(int index) {
    if (index >= choice.itemsSize()) return;
    choice.select(index);
    input.setText(choice.getText());
  }

  public String getText() {
    return input.getText();
  }

  public void setText(String text) {
    input.setText(text);
    choice.select(choice.indexOf(text));
  }

  public void doActionKey(int how) {
    choice.doActionKey(how);
  }

  public void onEvent(Event event) {
    if (event.target == choice && event instanceof DataChangeEvent) {
      if (tookChoice) {
        tookChoice = false;
        event.consumed = true;
        return;
      }
      takeChoice();
    } else if (event.target == choice && event.type == ControlEvent.PRESSED) {
      takeChoice();
      notifyDataChange();
      tookChoice = true;
      if (!actionOnChoiceSelect) reportChoice((ControlEvent) event);
    }
    super.onEvent(event);
  }

  /** The press stays the choice's own, where the other events of the parts seem to be this box's. */
  private void reportChoice(ControlEvent press) {
    press.consumed = true;
    ControlEvent passed = new ControlEvent(ControlEvent.PRESSED, choice);
    passed.action = press.action;
    if (parent != null) parent.postEvent(passed);
  }

  private void takeChoice() {
    oldText = input.getText();
    input.setText(addNewItemIndex >= 0 && choice.selectedIndex == addNewItemIndex ? "" : choice.getText());
  }
}
