package eve.ui;

import eve.ui.event.ControlEvent;
import eve.ui.event.MenuEvent;

/** An input with a menu of texts to insert. */
public class InputWithTools extends Holder {

  public Input input = new Input();
  public ArrowButton tool = new ArrowButton(Down);

  private Menu tools;

  public InputWithTools() {
    this(new Menu());
  }

  public InputWithTools(String[] texts) {
    this(new Menu(texts, ""));
  }

  public InputWithTools(Menu menu) {
    setToolsMenu(menu);
  }

  public void setToolsMenu(Menu menu) {
    tools = menu;
  }

  protected void setup() {
    tool.modify(NoFocus, 0);
    addNext(input);
    addLast(tool, VSTRETCH);
  }

  public void make(boolean remake) {
    if (isEmpty()) setup();
    super.make(remake);
  }

  public String getText() {
    return input.getText();
  }

  public void setText(String text) {
    input.setText(text);
  }

  protected String getInsertionText(MenuItem item) {
    return item.action;
  }

  protected void insertIntoInput(String inserted) {
    if (inserted != null && input.replaceSelection(inserted)) input.updateData();
  }

  protected void handleMenu(MenuItem item) {
    insertIntoInput(getInsertionText(item));
  }

  public void onControlEvent(ControlEvent event) {
    if (event.target != tool || event.type != ControlEvent.PRESSED) return;
    event.consumed = true;
    tools.exec(tool, null, chosen -> handleMenu((MenuItem) ((MenuEvent) chosen).selectedItem));
  }
}
