package sun.awt.image;

import evemaker.desktop.raster.PixelSurface;
import java.awt.image.BufferedImage;
import sun.java2d.SurfaceData;

/** Where the JDK gets the surface of an image. */
public final class BufImgSurfaceData {

  private BufImgSurfaceData() {}

  public static SurfaceData createData(BufferedImage image) {
    return createData(image, 1, 1);
  }

  public static SurfaceData createData(BufferedImage image, double scaleX, double scaleY) {
    return new PixelSurface(image, scaleX, scaleY);
  }
}
