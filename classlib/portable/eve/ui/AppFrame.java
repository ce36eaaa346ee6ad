package eve.ui;

/** The frame that fills an application's window. */
public class AppFrame extends Frame {

  public AppFrame() {
    displayOptions = Gui.FILL_FRAME;
  }
}
