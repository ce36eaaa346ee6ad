package eve.fx;

/** An image that draws itself well at any size. */
public interface ResizeableImage extends IImage {
  void draw(Graphics g, int x, int y, int width, int height, int options);
}
