package eve.ui;

import eve.fx.Dimension;

/** Holds one control, which can be exchanged while it is on the screen. */
public class SingleContainer extends Container {

  public Control client;

  public SingleContainer() {}

  public void setControl(Control control) {
    setControl(control, true);
  }

  public void setControl(Control control, Container toLayOut) {
    setControl(control, false);
    if (toLayOut != null) toLayOut.relayout(true);
  }

  public void setControl(Control control, boolean redisplay) {
    if (client != null && client.contains(Focus.current)) Focus.set(null, ByRequest);
    remove(client);
    client = control;
    if (getWindow() == null) return;
    make(false);
    resetRect();
    if (control != null) control.shown();
    if (redisplay) repaintNow();
  }

  public ControlIterator getSubControls(ControlIterator destination) {
    return ControlIterator.unNull(destination).setForSingleControl(client);
  }

  public void make(boolean remake) {
    if (client != null && client.parent != this) add(client);
    super.make(remake);
  }

  protected void calculateSizes() {
    Dimension size = client == null ? new Dimension() : client.getPreferredSize(null);
    preferredWidth = size.width + 2 * borderWidth;
    preferredHeight = size.height + 2 * borderWidth;
  }

  public void resizeTo(int width, int height) {
    super.resizeTo(width, height);
    if (client != null) {
      client.setRect(borderWidth, borderWidth, width - 2 * borderWidth, height - 2 * borderWidth);
    }
  }

  public void formClosing() {
    super.formClosing();
  }
}
