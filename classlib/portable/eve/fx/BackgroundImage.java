package eve.fx;

import eve.sys.ImageData;

/** An image that is tiled, scaled or anchored behind something. */
public class BackgroundImage {

  public static final int DISPLAY_TYPE_CACHED_SCALED = 4;
  public static final int DISPLAY_TYPE_SCALED = 1;
  public static final int DISPLAY_TYPE_SINGLE = 3;
  public static final int DISPLAY_TYPE_TILED = 2;

  public int anchor;
  public int displayType;
  public ImageData imageToDraw;
  public ImageData originalImage;
  public int scaleOptions;

  public BackgroundImage(ImageData image, int displayType, int anchor) {
    originalImage = image;
    imageToDraw = image;
    this.displayType = displayType;
    this.anchor = anchor;
  }

  public void scaleImageTo(int width, int height, Color background) {
    Image scaled = ImageTool.scale(originalImage, width, height, scaleOptions);
    imageToDraw = background == null ? scaled : ImageTool.fillBackground(scaled, background);
  }

  public void scaleImageTo(int width, int height, Image target) {
    ImageTool.drawScaled(originalImage, new Graphics(target), 0, 0, width, height, scaleOptions);
    imageToDraw = target;
  }

  public void display(Graphics g, int x, int y, int width, int height) {
    Rect area = new Rect(x, y, width, height);
    Rect place = new Rect(0, 0, imageToDraw.getImageWidth(), imageToDraw.getImageHeight());
    if (place.width == 0 || place.height == 0) return;
    Rect saved = g.reduceClip(area);
    if (displayType == DISPLAY_TYPE_TILED) {
      for (int top = 0; top < height; top += place.height) {
        for (int left = 0; left < width; left += place.width) g.draw(imageToDraw, x + left, y + top);
      }
    } else if (displayType == DISPLAY_TYPE_SINGLE) {
      Metrics.anchor(place, area, anchor);
      g.draw(imageToDraw, place.x, place.y);
    } else {
      ImageTool.drawScaled(imageToDraw, g, area.x, area.y, area.width, area.height, scaleOptions);
    }
    g.restoreClip(saved);
  }
}
