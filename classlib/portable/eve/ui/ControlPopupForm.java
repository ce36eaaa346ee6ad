package eve.ui;

import eve.fx.Font;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.sys.WeakSet;
import eve.ui.event.ControlEvent;

/** A form that pops up to edit the value of another control, its client. */
public abstract class ControlPopupForm extends Form implements PopupController {

  public static Font popupFont;

  public Control client;
  public boolean closeIfPressClient;
  public boolean putByClient = true;
  protected WeakSet attachedTo = new WeakSet();

  private final EventListener opener = event -> {
    if (event instanceof ControlEvent && event.type == ControlEvent.PRESSED && event.target instanceof Control) {
      event.consumed = true;
      setFor((Control) event.target);
      popup();
    }
  };
  private boolean initialized;

  public ControlPopupForm() {
    hasTitle = hasTopBar = keepFrame = false;
    hotKey = IKeys.ESCAPE;
    font = popupFont;
  }

  public void attachTo(Control control) {
    control.addListener(this);
    attachedTo.add(control);
  }

  public void detachFrom(Control control) {
    control.removeListener(this);
    attachedTo.remove(control);
  }

  public void onEvent(Event event) {
    if (event.target instanceof Control && event.target != formFrame && !contains((Control) event.target)) {
      opener.onEvent(event);
    } else {
      super.onEvent(event);
    }
  }

  public void setFor(Control control) {
    client = control;
    if (!initialized) doInit();
    initialized = true;
    startingInput(control);
  }

  protected void doInit() {}

  protected void startingInput(Control control) {}

  protected void transferToClient(Control control) {}

  protected void doClear() {}

  protected void doReset() {
    startingInput(client);
  }

  protected Control addMainControls(Control controls) {
    return addLast(controls);
  }

  protected void addCloseControls() {
    addCloseControls((Panel) addLast(new ButtonBar(), HSTRETCH));
  }

  protected void addCloseControls(Panel panel) {
    ok = panel.addNext(makeDefaultButton(DEFOKB, false));
    cancel = panel.addNext(makeDefaultButton(DEFCANCELB, false));
  }

  public FormFrame makeFrame(int options) {
    FormFrame frame = new FormFrame(this, options) {
      public void pressedOutside(Point point) {
        boolean onClient = client != null && Gui.getAppRect(client).isIn(x + point.x, y + point.y);
        if (!onClient || closeIfPressClient) ControlPopupForm.this.pressedOutside(point);
      }
    };
    frame.popupController = this;
    frame.owner = client;
    return frame;
  }

  protected Rect checkSize(Rect wanted, boolean keepSize) {
    Rect room = Gui.visibleWindowClientArea(client, null);
    return wanted.set(
      wanted.x,
      wanted.y,
      keepSize ? wanted.width : Math.min(wanted.width, room.width),
      keepSize ? wanted.height : Math.min(wanted.height, room.height)
    );
  }

  protected void popup() {
    if (client == null || !client.canEdit()) return;
    Frame frame = show(Gui.windowFrame(client), Gui.PUTTING_POPUP | (putByClient ? 0 : Gui.CENTER_FRAME));
    if (putByClient && !frame.closeWindow) {
      Rect at = Gui.getAppRect(client);
      Rect room = Gui.visibleWindowClientArea(client, null);
      Gui.moveFrameTo(
        frame,
        checkSize(
          new Rect(
            Math.max(0, Math.min(at.x, room.width - frame.width)),
            Math.max(0, Math.min(at.y + at.height, room.height - frame.height)),
            frame.width,
            frame.height
          ),
          false
        )
      );
    }
  }

  protected void pressedOutside(Point point) {
    exit(IDCANCEL);
  }

  public void closePopup(int reason, int flags) {
    close(IDCANCEL);
  }

  public void doActionKey(int how) {
    exit(IDCANCEL);
  }

  public void close(int exitCode) {
    super.close(exitCode);
    if (exitCode != IDOK || client == null) return;
    transferToClient(client);
    client.notifyDataChange();
  }
}
