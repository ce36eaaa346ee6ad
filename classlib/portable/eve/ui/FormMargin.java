package eve.ui;

/** The room that a form leaves between its controls and its frame. */
final class FormMargin {

  private static final int WIDE = 6;
  private static final int NARROW = 3;

  private FormMargin() {}

  static int of(Form form) {
    FormFrame frame = form.formFrame;
    if (frame == null || form.getFrame() != frame || !needsRoom(form)) return 0;
    if (!Gui.isPDA) return frame.isPopup() ? NARROW : WIDE;
    return (frame.displayOptions & Gui.FILL_FRAME) != 0 ? 0 : NARROW;
  }

  /** Drawings, tables and whatever scrolls may reach the edge, and so may what was sized to the pixel. */
  private static boolean needsRoom(Control control) {
    if (control.hasTag(Control.TAG_FIXEDSIZE) || control.hasTag(Control.TAG_RECT)) return false;
    if (control instanceof ScrollServer) {
      ScrollClient client = ((ScrollServer) control).getClient();
      return client instanceof ScrollableHolder && needsRoom((Control) client);
    }
    for (Control child = control.children; child != null; child = child.next) {
      if (needsRoom(child)) return true;
    }
    return (
      control instanceof Label ||
      control instanceof ButtonControl ||
      control instanceof EditControl ||
      control instanceof ChoiceControl ||
      control instanceof ProgressBar
    );
  }
}
