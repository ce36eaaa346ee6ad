package eve.ui;

import eve.sys.Event;
import eve.ui.event.ControlEvent;
import eve.ui.event.FrameEvent;
import evemaker.ui.Theme;

/** The frame around a form. It has a title bar unless the system's window shows the title. */
public class FormFrame extends Frame {

  public boolean hasExtraTitleControls;
  public CellPanel middleBar = new CellPanel();
  public Form myForm;
  public CellPanel rightButtons = new CellPanel();
  public Label title;
  public CellPanel titleBar;
  public boolean useSizeBar;

  private Button closeButton;

  public FormFrame(Form form, int options) {
    myForm = form;
    displayOptions = options;
    contents.addLast(form);
  }

  void prepare() {
    if (titleBar != null) return;
    Form form = myForm;
    boolean floats = !closeWindow && (displayOptions & Gui.FILL_FRAME) == 0;
    boolean titled = !closeWindow && form.hasTitle && (form.hasTopBar || (floats && Gui.hasSoftKeys && !isPopup()));
    DragPanel bar = new DragPanel();
    titleBar = bar;
    bar.canDrag = floats && form.moveable;
    bar.backGround = Theme.TRACK;
    title = new Label(form.title, false);
    title.anchor = WEST;
    title.modify(PenTransparent, 0);
    // On a device forms have no border by default, but one that lies over another needs an edge.
    boolean edged = floats && (!form.noBorder || Gui.hasSoftKeys);
    setBorder(edged ? EDGE_ETCHED : BDR_NOBORDER, edged ? 1 : 0);
    hasExtraTitleControls = form.titleControls != null || form.titleOK != null || form.titleCancel != null;
    if (titled || hasExtraTitleControls) fillTitleBar(titled);
    if (form.topControls != null) top.addLast(form.topControls, HSTRETCH);
  }

  private void fillTitleBar(boolean titled) {
    Form form = myForm;
    if (!titled) title.text = " ";
    titleBar.addNext(title);
    if (form.titleControls != null) middleBar.addNext(form.titleControls);
    titleBar.addNext(middleBar, DONTSTRETCH);
    if (form.titleOK != null) rightButtons.addNext(form.titleOK);
    if (form.titleCancel != null) {
      rightButtons.addNext(form.titleCancel);
    } else if (titled && (form.windowFlagsToClear & Window.FLAG_HAS_CLOSE_BUTTON) == 0) {
      closeButton = new Button(FormBase.close);
      closeButton.setBorder(BDR_NOBORDER, 0).modify(NoFocus, 0);
      rightButtons.addNext(closeButton);
    }
    titleBar.addNext(rightButtons, DONTSTRETCH);
    top.addLast(titleBar, HSTRETCH);
  }

  boolean wantsWholeScreen() {
    return (
      super.wantsWholeScreen() ||
      (myForm.windowFlagsToSet & (Window.FLAG_MAXIMIZE | Window.FLAG_FULL_SCREEN)) != 0 ||
      (Gui.isPDA && (myForm.windowFlagsToSet & Window.FLAG_MAXIMIZE_ON_PDA) != 0)
    );
  }

  Window newWindow() {
    return myForm.configuredWindow(modal);
  }

  Control keyTarget() {
    return myForm;
  }

  void opened() {
    if (!isOpen) return;
    if (Desktop.singleWindow && (displayOptions & Gui.FILL_FRAME) != 0) myForm.fixWindowTitle();
    shown();
    if (focus == null && isOpen) myForm.focusOnOpening();
    SoftKeyStrip.follow();
  }

  void closeWithWindow() {
    myForm.close(Form.IDCANCEL);
    hide();
  }

  public void onEvent(Event event) {
    if (event instanceof FrameEvent && event.target == this) myForm.onEvent(event);
    super.onEvent(event);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type != ControlEvent.PRESSED || !(event.target instanceof Control)) return;
    Control source = (Control) event.target;
    if (source == closeButton) {
      myForm.exit(Form.IDCANCEL);
    } else if (top.contains(source)) {
      myForm.onEvent(event);
    }
  }

  public String toString() {
    return "Frame of " + myForm.title;
  }
}
