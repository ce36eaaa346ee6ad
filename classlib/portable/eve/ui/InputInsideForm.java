package eve.ui;

import eve.fx.Point;
import eve.fx.Rect;
import eve.ui.event.ControlEvent;

/** An input that lies over part of another control for a while, as when a name is changed in place. */
public class InputInsideForm extends Form implements PopupController {

  public Input input;

  private final int options;

  /** The options are those of Gui.showFrame. */
  public InputInsideForm(Input input, int options) {
    this.input = input;
    this.options = options;
    setNoTitleBar();
    noBorder = input.wantReturn = true;
    firstFocus = addLast(input.setTag(TAG_RECT, new Rect()));
  }

  public FormFrame makeFrame(int frameOptions) {
    FormFrame frame = super.makeFrame(frameOptions);
    frame.popupController = this;
    return frame;
  }

  public int execute(Control over, int x, int y, int width, int height) {
    Point origin = over.getPosInParent(null);
    font = over.getFont();
    Frame frame = show(Gui.windowFrame(over), options | Gui.PUTTING_POPUP);
    Gui.moveFrameTo(frame, new Rect(origin.x + x, origin.y + y, width, height));
    return waitUntilClosed();
  }

  /** A press elsewhere accepts the text. */
  public void closePopup(int reason, int flags) {
    exit(IDOK);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type == ControlEvent.PRESSED) exit(IDOK);
    if (event.type == ControlEvent.CANCELLED) exit(IDCANCEL);
  }
}
