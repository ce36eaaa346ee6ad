package eve.fx;

/** An image for drawing off the screen, which grows as needed. */
public class ImageBuffer {

  public static int maxCachedSize;
  public Graphics graphics;
  public Image image;
  public int imageCreationOptions;

  public Graphics get(int width, int height) {
    return get(width, height, false);
  }

  public Graphics get(int width, int height, boolean exactSize) {
    if (image == null || (exactSize ? !isSameSize(width, height) : image.width < width || image.height < height)) {
      image = newImage(width, height, imageCreationOptions);
    }
    graphics = new Graphics(image);
    return graphics;
  }

  public Graphics getBuffer(int width, int height, Rect area, Color background, boolean exactSize) {
    Graphics g = get(width, height, exactSize);
    if (area == null) area = new Rect(0, 0, width, height);
    if (background != null) g.fill(area.x, area.y, area.width, area.height, background.toInt());
    return g;
  }

  public boolean isSameSize(int width, int height) {
    return image != null && image.width == width && image.height == height;
  }

  protected Image newImage(int width, int height, int options) {
    return new Image(width, height, options);
  }

  protected Image newBuffer(int width, int height, int options) {
    return new Buffer(width, height, options);
  }

  public void cached() {
    if (image != null && image.width * image.height > maxCachedSize) free();
  }

  public void free() {
    image = null;
    graphics = null;
  }
}
