package eve.ui;

import eve.fx.Font;
import eve.fx.Rect;
import eve.sys.EventListener;
import eve.ui.event.DataChangeEvent;

/** A pop-up with a prompt, in which one or several lines of text are entered. */
public class InputPopupForm extends ControlPopupForm {

  public static final int MULTILINE = 1;
  public static final int PASSWORD = 2;

  protected static boolean popped;
  public Input input = new Input();
  public Label label = new Label("", false);
  public TextPad pad = new TextPad(5, 20);
  public ScrollablePanel areaScroller = new VerticalScrollPanel(pad);

  private static InputPopupForm shared;

  private EditControl active = input;
  private EventListener listener;

  public InputPopupForm() {
    input.columns = 20;
    addLast(label, HSTRETCH);
    addLast(input, HSTRETCH);
    addLast(areaScroller);
    addCloseControls();
  }

  public static InputPopupForm getPopupForm() {
    if (shared == null) shared = new InputPopupForm();
    return shared;
  }

  public String getNewText() {
    return active.getText();
  }

  /** Edits a control's text, over an area of its window or with null below it. False if another is being edited. */
  public boolean popup(Control edited, Rect area) {
    int options = (edited instanceof TextPad ? MULTILINE : 0) | (edited.getPasswordCharacter() != 0 ? PASSWORD : 0);
    if (popped) return false;
    client = edited;
    return open(edited.getText(), options, area, edited.getFont(), null, edited.getPromptText());
  }

  /** The listener gets a DataChangeEvent if the text is accepted. */
  public boolean popup(String text, int options, Rect area, Font textFont, EventListener told, String promptText) {
    if (popped) return false;
    client = null;
    return open(text, options, area, textFont, told, promptText);
  }

  private boolean open(String text, int options, Rect area, Font textFont, EventListener told, String promptText) {
    popped = true;
    listener = told;
    font = textFont;
    label.text = promptText == null ? "" : promptText;
    input.isPassword = (options & PASSWORD) != 0;
    firstFocus = active = (options & MULTILINE) != 0 ? pad : input;
    active.setText(text);
    input.setHidden(active != input, false);
    areaScroller.setHidden(active != pad, false);
    label.setHidden(label.text.isEmpty(), false);
    Frame frame = show(Gui.windowFrame(client), Gui.PUTTING_POPUP | Gui.CENTER_FRAME);
    if (area != null && !frame.closeWindow) {
      frame.displayOptions &= ~Gui.CENTER_FRAME;
      frame.setRect(area.x, area.y, Math.max(area.width, frame.width), Math.max(area.height, frame.height));
      Layers.place(frame);
      Gui.refreshScreen(frame);
    }
    return true;
  }

  protected void transferToClient(Control control) {
    control.setText(getNewText());
  }

  public void close(int exitCode) {
    popped = false;
    super.close(exitCode);
    if (exitCode == IDOK && listener != null) listener.onEvent(new DataChangeEvent(DataChangeEvent.DATA_CHANGED, this));
  }
}
