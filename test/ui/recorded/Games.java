import eve.fx.*;
import eve.ui.*;
import eve.ui.game.*;

/** What the images on an InteractivePanel are told, and how they move by themselves. */
public class Games extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Games().play(args);
  }

  class Piece extends AniImage implements ReactiveImage {

    private int lastDrag;

    Piece(String name, int x) {
      super(new Image(30, 30));
      name(name, this);
      properties |= IsMoveable;
      move(x, 10);
    }

    public void clickEvent(InteractivePanel panel, int what) {
      say(nameOf(this) + " click " + what);
    }

    public void dragEvent(InteractivePanel panel, int what, ImageDragContext drag) {
      if (what != lastDrag) say(nameOf(this) + " drag " + what + " of " + nameOf(drag.image));
      lastDrag = what;
    }
  }

  void reactive() {
    InteractivePanel panel = put(
      "panel",
      new InteractivePanel() {
        public void droppedOn(ImageDragContext drag) {
          say("dropped on " + nameOf(drag.draggingOver));
          super.droppedOn(drag);
        }
      },
      100
    );
    say("touching " + panel.touching);
    panel.touching = new ImageList();
    panel.addImage(new Piece("left", 10));
    Piece right = new Piece("right", 110);
    panel.addImage(right);
    panel.touching.addElement(right);
  }

  void animated() {
    InteractivePanel panel = put("panel", new InteractivePanel(), 100);
    put("other", new Button("Other"), 30);
    AniImage piece = new Piece("piece", 10);
    panel.addImage(piece);
    ImageMover[] started = { null };
    state = () -> {
      if (started[0] != null) return "at " + piece.location.x + "," + piece.location.y;
      ImageMover mover = (started[0] = piece.animateMoveTo(150, 60, 200));
      mover.start();
      return mover.start + " " + mover.end + " " + mover.timeToMove;
    };
  }
}
