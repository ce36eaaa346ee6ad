import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.ui.Control;
import eve.ui.DragContext;
import eve.ui.Form;
import eve.ui.Frame;

/** Prints the calls that a control gets for the pen, and those that a form gets as it opens and closes. */
public class Gestures extends Form {

  public Gestures() {
    addLast(new Pad().setPreferredSize(200, 100).setToolTip("A tip"));
    doButtons(OKB);
  }

  static void log(String what) {
    System.out.println(what);
  }

  static class Pad extends Control {

    Pad() {
      modify(WantDrag, 0);
    }

    public void doPaint(Graphics g, Rect area) {
      g.drawText("Pad", 10, 10);
    }

    public void penPressed(Point point) {
      log("pressed");
    }

    public void penClicked(Point point) {
      log("clicked");
    }

    public void penDoubleClicked(Point point) {
      log("double");
      super.penDoubleClicked(point);
    }

    public void penRightReleased(Point point) {
      log("right");
    }

    public void startDragging(DragContext drag) {
      log("start " + drag.start.x + "," + drag.start.y);
    }

    public void stopDragging(DragContext drag) {
      log("stop " + drag.curPoint.x + "," + drag.curPoint.y);
    }

    public void shown() {
      log("pad shown");
    }

    protected void formClosing() {
      log("pad closing");
    }
  }

  protected void setupFrame(Frame frame, int options) {
    log("setupFrame");
    super.setupFrame(frame, options);
  }

  protected void checkButtons() {
    log("checkButtons");
    super.checkButtons();
  }

  public void make(boolean remake) {
    log("make");
    super.make(remake);
  }

  public void shown() {
    log("shown");
    super.shown();
  }

  protected boolean canExit(int code) {
    log("canExit " + code);
    return true;
  }

  public void close(int code) {
    log("close " + code);
    super.close(code);
  }

  protected void formClosing() {
    log("closing");
    super.formClosing();
  }
}
