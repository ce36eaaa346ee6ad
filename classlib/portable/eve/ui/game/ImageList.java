package eve.ui.game;

import eve.fx.Point;
import eve.fx.Rect;
import eve.util.mVector;

/** Images from the back to the front. */
public class ImageList extends mVector {

  public AniImage findHotImage(Point point) {
    ImageList hot = findHotImages(point, null);
    return hot.isEmpty() ? null : (AniImage) hot.get(0);
  }

  /** The topmost comes first. */
  public ImageList findHotImages(Point point, ImageList target) {
    if (target == null) target = new ImageList();
    for (int i = size() - 1; i >= 0; i--) {
      AniImage image = (AniImage) get(i);
      if ((image.properties & AniImage.IsInvisible) == 0 && image.onHotArea(point.x, point.y)) target.addElement(image);
    }
    return target;
  }

  public ImageList findImages(Rect area, ImageList target) {
    return findImages(area, target, false);
  }

  public ImageList findImages(Rect area, ImageList target, boolean includeInvisible) {
    if (target == null) target = new ImageList();
    for (Object each : toArray()) {
      AniImage image = (AniImage) each;
      if (
        (includeInvisible || (image.properties & AniImage.IsInvisible) == 0) &&
        image.getDim(new Rect()).intersects(area)
      ) {
        target.addElement(image);
      }
    }
    return target;
  }

  public boolean moveOnTop(AniImage image) {
    if (!removeElement(image)) return false;
    addElement(image);
    return true;
  }

  public boolean moveToBack(AniImage image) {
    if (!removeElement(image)) return false;
    insertElementAt(image, 0);
    return true;
  }
}
