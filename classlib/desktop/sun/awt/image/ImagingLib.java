package sun.awt.image;

import evemaker.desktop.raster.RasterFilters;
import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.*;

/** The image operations that the JDK has only as native code. For the others, null makes it use its own. */
public final class ImagingLib {

  private static final Object[] INTERPOLATIONS = {
    RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR,
    RenderingHints.VALUE_INTERPOLATION_BILINEAR,
    RenderingHints.VALUE_INTERPOLATION_BICUBIC,
  };

  private ImagingLib() {}

  public static WritableRaster filter(RasterOp op, Raster source, WritableRaster target) {
    if (op instanceof ConvolveOp) RasterFilters.convolve((ConvolveOp) op, source, target);
    else if (op instanceof AffineTransformOp) RasterFilters.transform((AffineTransformOp) op, source, target);
    else return null;
    return target;
  }

  public static BufferedImage filter(BufferedImageOp op, BufferedImage source, BufferedImage target) {
    if (op instanceof AffineTransformOp) {
      AffineTransformOp transform = (AffineTransformOp) op;
      copy(source, target, transform.getTransform(), transform.getInterpolationType());
    } else if (!(op instanceof ConvolveOp)) {
      return null;
    } else if (source.getColorModel().equals(target.getColorModel())) {
      RasterFilters.convolve((ConvolveOp) op, source.getRaster(), target.getRaster());
    } else {
      BufferedImage alike = filter(op, source, op.createCompatibleDestImage(source, source.getColorModel()));
      copy(alike, target, new AffineTransform(), AffineTransformOp.TYPE_NEAREST_NEIGHBOR);
    }
    return target;
  }

  private static void copy(BufferedImage source, BufferedImage target, AffineTransform transform, int interpolation) {
    Graphics2D graphics = target.createGraphics();
    graphics.setComposite(AlphaComposite.Src);
    graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, INTERPOLATIONS[interpolation - 1]);
    graphics.drawImage(source, transform, null);
  }
}
