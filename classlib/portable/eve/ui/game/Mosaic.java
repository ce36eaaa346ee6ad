package eve.ui.game;

import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Image;
import eve.fx.ImageRefresher;
import eve.fx.Point;
import eve.fx.Rect;
import eve.ui.Canvas;

/** A canvas of overlapping images on a background. */
public class Mosaic extends Canvas implements ImageRefresher {

  public IImage backgroundImage;
  public ImageList images = new ImageList();
  public boolean quickDragging;

  public void addImage(AniImage image) {
    if (image == null) return;
    images.removeElement(image);
    images.addElement(image);
    image.setRefresher(this);
    image.changed();
  }

  public void removeImage(AniImage image) {
    if (image != null && images.removeElement(image)) image.changeRefresher(null, this);
  }

  public void dropImage(AniImage image) {
    removeImage(image);
    refresh(image, null);
  }

  public void setAndSizeToBackgroundImage(Image image) {
    backgroundImage = image;
    virtualSize = new Rect(0, 0, image.getWidth(), image.getHeight());
    setPreferredSize(image.getWidth(), image.getHeight());
  }

  // The original keeps a picture of the images that stand still. Here what changes is painted anew, to the same result.

  public void takeSnapShot() {}

  public void addToSnapShot(AniImage image) {}

  public void removeFromSnapShot(AniImage image) {}

  public void setMovingImage(AniImage image) {}

  public void onSetOrigin() {
    for (Object each : images.toArray()) {
      AniImage image = (AniImage) each;
      if ((image.properties & AniImage.RelativeToOrigin) != 0 && image.relativeToOrigin != null) {
        image.move(origin.x + image.relativeToOrigin.x, origin.y + image.relativeToOrigin.y);
      }
    }
  }

  public void paintMosaicBackground(Graphics g) {
    paintMosaicBackground(g, getVisibleArea(null));
  }

  public void paintMosaicBackground(Graphics g, Rect area) {
    g.setColor(getBackground());
    g.fillRect(area.x, area.y, area.width, area.height);
    if (backgroundImage != null) backgroundImage.draw(g, 0, 0, 0);
  }

  public void doPaint(Graphics g, Rect area) {
    Rect shown =
      area == null ? getVisibleArea(null) : new Rect(area.x + origin.x, area.y + origin.y, area.width, area.height);
    Point shift = new Point(origin.x, origin.y);
    g.translate(-shift.x, -shift.y);
    try {
      paintMosaicBackground(g, shown);
      ImageList visible = images.findImages(shown, null);
      paintImages(g, visible, 0);
      paintImages(g, visible, AniImage.AlwaysOnTop);
    } finally {
      g.translate(shift.x, shift.y);
    }
  }

  private static void paintImages(Graphics g, ImageList visible, int layer) {
    for (Object each : visible) {
      AniImage image = (AniImage) each;
      if ((image.properties & AniImage.AlwaysOnTop) != layer) continue;
      image.draw(g);
      image.drawn(image.getDim(new Rect()));
    }
  }

  public void refresh() {
    repaintNow();
  }

  public void refresh(Graphics g) {
    repaintNow(g, null);
  }

  public void refresh(Rect area, Graphics g) {
    repaintNow(g, new Rect(area.x - origin.x, area.y - origin.y, area.width, area.height));
  }

  public void refresh(Rect area, Graphics g, boolean useSnapShot) {
    refresh(area, g);
  }

  public void refresh(AniImage image, Graphics g) {
    if (image != null) refresh(image.getMovedBounds(), g);
  }

  public void refresh(IImage image, int options) {
    if (!(image instanceof AniImage)) {
      refresh();
    } else if ((options & KEEP_VISIBLE) != 0) {
      refreshOnScreen((AniImage) image);
    } else {
      refresh((AniImage) image, null);
    }
  }

  public void refreshChanged(Graphics g) {
    for (Object each : images.toArray()) {
      if ((((AniImage) each).properties & (AniImage.HasChanged | AniImage.HasMoved)) != 0) refresh((AniImage) each, g);
    }
  }

  /** Scrolls as far as is needed to show the image, and tells whether it did. */
  public boolean refreshOnScreen(AniImage image) {
    Rect place = image.location;
    boolean scrolled =
      virtualSize != null && scrollToVisible(place.x - origin.x, place.y - origin.y, place.width, place.height);
    if (!scrolled) refresh(image, null);
    return scrolled;
  }
}
