package eve.ui;

import eve.fx.Color;
import eve.fx.Insets;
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

  /** A frame that is kept may float at one time and have a window at another. */
  void prepare() {
    Form form = myForm;
    boolean floats = !closeWindow && (displayOptions & Gui.FILL_FRAME) == 0;
    boolean titled = !closeWindow && form.hasTitle && (form.hasTopBar || (floats && Gui.hasSoftKeys && !isPopup()));
    if (titleBar == null) makeTitleBar();
    ((DragPanel) titleBar).canDrag = floats && form.moveable;
    title.text = titled ? form.title : " ";
    // A dialog's edge is drawn with its shadow.
    boolean edged = floats && isPopup() && (!form.noBorder || Gui.hasSoftKeys);
    setBorder(edged ? EDGE_ETCHED : BDR_NOBORDER, edged ? 1 : 0);
    hasExtraTitleControls = form.titleControls != null || form.titleOK != null || form.titleCancel != null;
    boolean hasBar = titled || hasExtraTitleControls;
    if (hasBar && titleBar.isEmpty()) fillTitleBar();
    titleBar.set(Invisible | ShrinkToNothing, !hasBar);
    if (closeButton != null) closeButton.set(Invisible | ShrinkToNothing, !titled);
    if (floats && useSizeBar && trueBottom.isEmpty()) trueBottom.addLast(new SizeGrip(), HSTRETCH, EAST);
    changeDimension(0, 0);
  }

  /** A dialog that names its own size has that for its controls, and its margin besides. */
  protected void calculateSizes() {
    super.calculateSizes();
    if (closeWindow || !myForm.hasTag(TAG_PREFERREDSIZE)) return;
    int margins = 2 * FormMargin.of(myForm);
    preferredWidth += margins;
    preferredHeight += margins;
  }

  private void makeTitleBar() {
    DragPanel bar = new DragPanel();
    titleBar = bar;
    bar.isTopBar = true;
    bar.backGround = (Color) Gui.guiValues.getOrDefault(GuiValueKeys.ActiveTitleBarColor, Theme.TRACK);
    title = new Label("", false);
    title.foreGround = (Color) Gui.guiValues.get(GuiValueKeys.TitleBarTextColor);
    title.anchor = WEST;
    title.modify(PenTransparent, 0);
    top.addLast(titleBar, HSTRETCH);
    if (myForm.topControls != null) top.addLast(myForm.topControls, HSTRETCH);
  }

  private void fillTitleBar() {
    Form form = myForm;
    titleBar.addNext(title).setTag(TAG_INSETS, new Insets(0, 4, 0, 0));
    if (form.titleControls != null) middleBar.addNext(form.titleControls);
    titleBar.addNext(middleBar, DONTSTRETCH);
    if (form.titleOK != null) rightButtons.addNext(form.titleOK);
    if (form.titleCancel != null) {
      rightButtons.addNext(form.titleCancel);
    } else if ((form.windowFlagsToClear & Window.FLAG_HAS_CLOSE_BUTTON) == 0) {
      closeButton = new Button(FormBase.close);
      closeButton.setBorder(BDR_NOBORDER, 0).modify(NoFocus, 0);
      rightButtons.addNext(closeButton);
    }
    titleBar.addNext(rightButtons, DONTSTRETCH);
  }

  /** A form that fills the screen keeps its size and leaves its foot empty. One that floats moves up. */
  protected boolean fillSip(int visibleHeight, boolean removing) {
    if (myForm.dontAddSIPFiller && myForm.sipFiller == null) return super.fillSip(visibleHeight, removing);
    if (floats()) {
      keepAbove(visibleHeight);
    } else {
      myForm.leaveRoomForSip(Math.max(0, y + contents.y + contents.height - visibleHeight));
    }
    return true;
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
    if (myForm.acceptsDroppedFiles) getWindow().acceptDroppedFiles(true);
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
