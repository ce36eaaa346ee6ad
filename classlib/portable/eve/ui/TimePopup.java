package eve.ui;

import eve.fx.Point;
import eve.fx.Rect;
import eve.sys.Time;
import eve.util.Timeable;

/** A pop-up in which a date or a time is edited with another control. */
class TimePopup extends ControlPopupForm {

  final Timeable editor;

  TimePopup(Timeable editor) {
    this.editor = editor;
    addMainControls((Control) editor);
  }

  protected void checkButtons() {
    if (ok == null) addCloseControls();
    super.checkButtons();
  }

  /** Returns null if the user cancels. */
  static Time ask(Timeable editor, Frame parent, Time start, Point where) {
    Form form = new Form();
    form.title = "Select";
    form.addLast((Control) editor);
    form.doButtons(DEFOKB | DEFCANCELB);
    Time time = start == null ? new Time() : (Time) start.getCopy();
    editor.setTime(time);
    Frame frame = form.exec(parent, Gui.CENTER_FRAME);
    if (where != null && !frame.closeWindow) {
      Gui.moveFrameTo(frame, new Rect(where.x, where.y, frame.width, frame.height));
    }
    return form.waitUntilClosed() == IDOK ? editor.getTime(time) : null;
  }

  protected void startingInput(Control control) {
    Time time = ((Timeable) control).getTime(new Time());
    editor.setTime(time.isValid() ? time : new Time());
  }

  protected void transferToClient(Control control) {
    Time time = ((Timeable) control).getTime(new Time());
    ((Timeable) control).setTime(editor.getTime(time.isValid() ? time : new Time()));
  }
}
