package eve.ui.game;

import eve.fx.Point;
import eve.ui.DragContext;
import eve.ui.event.PenEvent;

/** The drag of an image. Its start is the place in the image where it is held. */
public class ImageDragContext extends DragContext {

  public AniImage draggingOver;
  public AniImage image;

  public ImageDragContext(AniImage image) {
    this.image = image;
  }

  public ImageDragContext(AniImage image, PenEvent event, Point where) {
    super(event);
    this.image = image;
    curPoint = new Point(where.x, where.y);
    prevPoint = new Point(where.x, where.y);
    start =
      image == null ? new Point(where.x, where.y) : new Point(where.x - image.location.x, where.y - image.location.y);
  }
}
