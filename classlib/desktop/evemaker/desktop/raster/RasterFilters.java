package evemaker.desktop.raster;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.AffineTransformOp;
import java.awt.image.ConvolveOp;
import java.awt.image.DataBuffer;
import java.awt.image.ImagingOpException;
import java.awt.image.Kernel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** ConvolveOp and AffineTransformOp, band by band. */
public final class RasterFilters {

  private RasterFilters() {}

  public static void convolve(ConvolveOp op, Raster source, WritableRaster target) {
    Kernel kernel = op.getKernel();
    float[] weights = kernel.getKernelData(null);
    int across = kernel.getWidth();
    int down = kernel.getHeight();
    int stride = source.getWidth();
    int width = Math.min(stride, target.getWidth());
    int height = Math.min(source.getHeight(), target.getHeight());
    boolean keepsEdges = op.getEdgeCondition() == ConvolveOp.EDGE_NO_OP;
    for (int band = 0; band < source.getNumBands(); band++) {
      float[] from = samples(source, band);
      float[] to = samples(target, band);
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          boolean isEdge = x < across / 2 || y < down / 2 || x >= width - across / 2 || y >= height - down / 2;
          double sum = isEdge && keepsEdges ? from[y * stride + x] : 0;
          for (int row = 0; !isEdge && row < down; row++) {
            int last = (y + down / 2 - row) * stride + x + across / 2;
            for (int column = 0; column < across; column++) sum += from[last - column] * weights[row * across + column];
          }
          to[y * target.getWidth() + x] = (float) sum;
        }
      }
      store(target, band, to);
    }
  }

  public static void transform(AffineTransformOp op, Raster source, WritableRaster target) {
    double[] matrix = new double[6];
    inverseOf(op.getTransform()).getMatrix(matrix);
    int taps = Resampler.tapsOf(op.getInterpolationType());
    int width = source.getWidth();
    int height = source.getHeight();
    for (int band = 0; band < source.getNumBands(); band++) {
      float[] from = samples(source, band);
      float[] to = samples(target, band);
      for (int at = 0; at < to.length; at++) {
        double x = (at % target.getWidth()) + 0.5;
        double y = at / target.getWidth() + 0.5;
        double u = matrix[0] * x + matrix[2] * y + matrix[4];
        double v = matrix[1] * x + matrix[3] * y + matrix[5];
        if (u < 0 || v < 0 || u >= width || v >= height) continue;
        int left = (int) Math.floor(u - (taps - 1) / 2.0);
        int top = (int) Math.floor(v - (taps - 1) / 2.0);
        double sum = 0;
        for (int row = top; row < top + taps; row++) {
          for (int column = left; column < left + taps; column++) {
            float sample = from[
              Math.max(Math.min(row, height - 1), 0) * width + Math.max(Math.min(column, width - 1), 0)
            ];
            sum += sample * Resampler.weight(taps, row + 0.5 - v) * Resampler.weight(taps, column + 0.5 - u);
          }
        }
        to[at] = (float) sum;
      }
      store(target, band, to);
    }
  }

  private static AffineTransform inverseOf(AffineTransform transform) {
    try {
      return transform.createInverse();
    } catch (NoninvertibleTransformException flat) {
      throw new ImagingOpException("Unable to invert transform " + transform);
    }
  }

  private static float[] samples(Raster raster, int band) {
    return raster.getSamples(
      raster.getMinX(),
      raster.getMinY(),
      raster.getWidth(),
      raster.getHeight(),
      band,
      (float[]) null
    );
  }

  private static void store(WritableRaster raster, int band, float[] samples) {
    int type = raster.getDataBuffer().getDataType();
    if (type != DataBuffer.TYPE_FLOAT && type != DataBuffer.TYPE_DOUBLE) {
      double most = Math.pow(2, raster.getSampleModel().getSampleSize(band)) - 1;
      for (int i = 0; i < samples.length; i++) samples[i] = (float) Math.max(
        Math.min(Math.floor(samples[i] + 0.5), most),
        0
      );
    }
    raster.setSamples(raster.getMinX(), raster.getMinY(), raster.getWidth(), raster.getHeight(), band, samples);
  }
}
