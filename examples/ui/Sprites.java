import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.PixelBuffer;
import eve.fx.Point;
import eve.ui.Form;
import eve.ui.Label;
import eve.ui.game.AniImage;
import eve.ui.game.ImageDragContext;
import eve.ui.game.InteractivePanel;

/** Images with alpha: two translucent discs that can be dragged onto each other. */
public class Sprites extends Form {

  public Sprites() {
    title = "Sprites";
    Label status = new Label("Drag a disc");
    InteractivePanel board = new InteractivePanel() {
      public void imageClicked(AniImage image, Point where) {
        status.setText(image == null ? "Missed" : "Clicked at " + image.location.x);
      }

      public void draggingStopped(ImageDragContext drag) {
        status.setText("Left at " + drag.image.location.x);
      }
    };
    board.addImage(disc(Color.Red, 10));
    board.addImage(disc(Color.DarkBlue, 120));
    addLast(board).setPreferredSize(240, 100);
    addLast(status).setCell(HSTRETCH);
  }

  private static AniImage disc(Color color, int x) {
    PixelBuffer pixels = new PixelBuffer(60, 60);
    Graphics g = pixels.getDrawingBuffer(null, null, 0.6);
    g.setColor(color);
    g.fillEllipse(0, 0, 60, 60);
    pixels.putDrawingBuffer(PixelBuffer.PUT_SET);
    AniImage image = new AniImage(pixels.toPicture());
    image.properties |= AniImage.IsMoveable;
    image.move(x, 20);
    return image;
  }
}
