package eve.fx;

import eve.sys.ImageData;

/** An image that has pixels and can draw itself. */
public interface IImage extends ImageData, Drawable {
  Color getBackground();
  boolean usesAlpha();
}
