package eve.ui.game;

import eve.fx.AnimatedDrawing;
import eve.fx.IImage;
import eve.fx.Point;
import eve.fx.Rect;
import eve.sys.ImageData;

/** An image that can move about on a Mosaic. */
public class AniImage extends AnimatedDrawing {

  public Rect limits;
  public Point relativeToOrigin;

  public AniImage() {}

  public AniImage(ImageData image) {
    super(image, null);
  }

  public AniImage(ImageData image, Object mask) {
    super(image, mask);
  }

  public AniImage(String name) {
    super(name, null);
  }

  public AniImage(String name, Object mask) {
    super(name, mask);
  }

  public Mosaic getMosaic() {
    return getRefresher() instanceof Mosaic ? (Mosaic) getRefresher() : null;
  }

  public void change(IImage next) {
    setImage(next);
    changed();
  }

  public void changed() {
    properties |= HasChanged;
  }

  public void updated() {
    changed();
    refresh();
  }

  /** Brings the point within the limits, and tells whether it was. */
  public boolean canGo(Point to) {
    if (limits == null) return true;
    int x = Math.max(limits.x, Math.min(to.x, limits.x + limits.width - location.width));
    int y = Math.max(limits.y, Math.min(to.y, limits.y + limits.height - location.height));
    boolean within = x == to.x && y == to.y;
    to.set(x, y);
    return within;
  }

  public void move(int x, int y) {
    setLocation(x, y);
  }

  public void setLocation(int x, int y) {
    super.setLocation(x, y);
    properties |= HasMoved;
    if ((properties & RelativeToOrigin) != 0 && getMosaic() != null) {
      relativeToOrigin = new Point(x - getMosaic().origin.x, y - getMosaic().origin.y);
    }
  }

  /** The mover has yet to be started. */
  public ImageMover animateMoveTo(int x, int y, int millis) {
    return new ImageMover(this, new Point(location.x, location.y), new Point(x, y), millis);
  }

  public void translate(int dx, int dy) {
    move(location.x + dx, location.y + dy);
  }

  public void resize(int width, int height) {
    setSize(width, height);
    changed();
  }

  public Rect getMovedBounds() {
    return lastDrawn.width < 0 ? getDim(null) : location.getAddition(lastDrawn, null);
  }

  public final boolean isIn(Point point) {
    return location.isIn(point.x, point.y);
  }

  public boolean isTouching(AniImage other) {
    return getHotArea().intersects(other.getHotArea());
  }

  public final boolean isWithin(AniImage other) {
    return location.intersects(other.location);
  }

  public final boolean isCompletelyWithin(AniImage other) {
    return location.getIntersection(other.location, null).equals(location);
  }

  public final boolean isDraggedOver(AniImage other, Point pen) {
    if ((other.properties & MouseMustBeOver) != 0) return other.onHotArea(pen.x, pen.y);
    return (other.properties & CompletelyIn) != 0 ? isCompletelyWithin(other) : isTouching(other);
  }
}
