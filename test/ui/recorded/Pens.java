import eve.fx.*;
import eve.ui.*;
import eve.ui.event.*;

/** What the pen and the wheel do: dragging data, and scrolling. */
public class Pens extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Pens().play(args);
  }

  void gestures() {
    put(
      "area",
      new Control() {
        boolean starting;

        public void penReleased(Point point) {
          say("released");
        }

        public void startDragging(DragContext drag) {
          starting = true;
          super.startDragging(drag);
          starting = false;
        }

        public void dragged(DragContext drag) {
          if (starting) say("dragged from the start");
        }
      },
      100
    ).modify(WantDrag, 0);
  }

  private void dragAndDrop(boolean copy) {
    put(
      "source",
      new Control() {
        protected boolean getDataToDragAndDrop(DragContext drag) {
          drag.dataToDrag = "data";
          drag.isCopy = copy;
          return true;
        }

        public void startDragging(DragContext drag) {
          tryDragAndDrop(drag);
        }

        protected void dataBeingRemoved(Object data, DragContext drag) {
          say("being removed");
        }

        protected void dataAccepted(Control by, Object data, String action) {
          say("accepted by " + nameOf(by) + " " + action);
        }

        protected void dataTransferCancelled(Object data) {
          say("cancelled");
        }
      },
      50
    ).modify(WantDrag, 0);
    put(
      "bin",
      new Control() {
        public boolean acceptsData(Object data, DragContext drag) {
          return true;
        }

        public boolean takeData(Object data, DragContext drag) {
          say("takes " + data);
          return true;
        }
      },
      50
    );
    put("label", new Label("No drop"), 50);
  }

  void moved() {
    dragAndDrop(false);
  }

  void copied() {
    dragAndDrop(true);
  }

  void bar() {
    ScrollBar bar = put("bar", new ScrollBar(IScroll.Horizontal), 20);
    bar.set(10, 100, 45);
  }

  void pages() {
    Canvas canvas = put("canvas", new Canvas(), 100);
    put("other", new Button("Other"), 30);
    canvas.virtualSize = new Rect(0, 0, 1000, 1000);
    state = () -> {
      canvas.doScroll(IScroll.Vertical, IScroll.PageHigher, 1);
      canvas.doScroll(IScroll.Horizontal, IScroll.ScrollHigher, 1);
      return canvas.origin.x + "," + canvas.origin.y;
    };
  }

  void wheel() {
    CellPanel outer = put(
      "outer",
      new CellPanel() {
        public void onPenEvent(PenEvent event) {
          if (event.type == PenEvent.SCROLL_DOWN) say("wheel at " + nameOf(event.target));
          super.onPenEvent(event);
        }
      },
      100
    );
    outer.addLast(name("inner", new Button("Inner")));
  }
}
