package evemaker.desktop.color;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import sun.java2d.cmm.ColorTransform;

/** Converts colours from one profile to another, in each of the forms that the JDK holds them in. */
final class Conversion implements ColorTransform {

  final DeviceSpace from;
  final DeviceSpace to;

  Conversion(DeviceSpace from, DeviceSpace to) {
    this.from = from;
    this.to = to;
  }

  public int getNumInComponents() {
    return from.components;
  }

  public int getNumOutComponents() {
    return to.components;
  }

  public void colorConvert(BufferedImage source, BufferedImage target) {
    ColorModel given = source.getColorModel();
    ColorModel wanted = target.getColorModel();
    float[][] givenRange = rangeOf(given.getColorSpace());
    float[][] wantedRange = rangeOf(wanted.getColorSpace());
    float[] in = new float[from.components + 1];
    float[] out = new float[to.components + 1];
    double[] values = new double[DeviceSpace.MOST_COMPONENTS];
    Object read = null;
    Object written = null;
    for (int y = 0; y < source.getHeight(); y++) {
      for (int x = 0; x < source.getWidth(); x++) {
        read = source.getRaster().getDataElements(x, y, read);
        given.getNormalizedComponents(read, in, 0);
        convert(in, 0, givenRange, out, 0, wantedRange, values);
        out[to.components] = given.hasAlpha() ? in[from.components] : 1;
        written = wanted.getDataElements(out, 0, written);
        target.getRaster().setDataElements(x, y, written);
      }
    }
  }

  public void colorConvert(Raster source, WritableRaster target) {
    colorConvert(source, target, null, null, null, null);
  }

  /** The limits count only for samples of floating point. */
  public void colorConvert(
    Raster source,
    WritableRaster target,
    float[] givenLeast,
    float[] givenMost,
    float[] wantedLeast,
    float[] wantedMost
  ) {
    float[][] givenRange = holdsFloats(source) ? new float[][] { givenLeast, givenMost } : rangeOf(source);
    float[][] wantedRange = holdsFloats(target) ? new float[][] { wantedLeast, wantedMost } : rangeOf(target);
    int width = source.getWidth();
    float[] in = null;
    float[] out = new float[width * target.getNumBands()];
    double[] values = new double[DeviceSpace.MOST_COMPONENTS];
    for (int y = 0; y < source.getHeight(); y++) {
      in = source.getPixels(source.getMinX(), source.getMinY() + y, width, 1, in);
      for (int x = 0; x < width; x++) convert(
        in,
        x * source.getNumBands(),
        givenRange,
        out,
        x * target.getNumBands(),
        wantedRange,
        values
      );
      if (!holdsFloats(target)) for (int i = 0; i < out.length; i++) out[i] = (int) (out[i] + 0.5f);
      target.setPixels(target.getMinX(), target.getMinY() + y, width, 1, out);
    }
  }

  public short[] colorConvert(short[] source, short[] target) {
    int count = source.length / from.components;
    if (target == null) target = new short[count * to.components];
    double[] values = new double[DeviceSpace.MOST_COMPONENTS];
    for (int pixel = 0; pixel < count; pixel++) {
      for (int i = 0; i < from.components; i++) values[i] = (source[pixel * from.components + i] & 0xffff) / 65535.0;
      convert(values);
      for (int i = 0; i < to.components; i++) target[pixel * to.components + i] = (short) (int) (values[i] * 65535 +
        0.5);
    }
    return target;
  }

  public byte[] colorConvert(byte[] source, byte[] target) {
    short[] wide = new short[source.length];
    for (int i = 0; i < wide.length; i++) wide[i] = (short) ((source[i] & 0xff) * 257);
    wide = colorConvert(wide, null);
    if (target == null) target = new byte[wide.length];
    for (int i = 0; i < wide.length; i++) target[i] = (byte) (((wide[i] & 0xffff) + 128) / 257);
    return target;
  }

  /** A range is the least values of the components, and then the greatest. */
  private void convert(
    float[] in,
    int inAt,
    float[][] inRange,
    float[] out,
    int outAt,
    float[][] outRange,
    double[] values
  ) {
    for (int i = 0; i < from.components; i++) values[i] =
      (in[inAt + i] - inRange[0][i]) / (inRange[1][i] - inRange[0][i]);
    convert(values);
    for (int i = 0; i < to.components; i++) out[outAt + i] = (float) (outRange[0][i] +
      values[i] * (outRange[1][i] - outRange[0][i]));
  }

  private void convert(double[] values) {
    from.toXyz(values);
    to.fromXyz(values);
  }

  private static boolean holdsFloats(Raster raster) {
    return raster.getTransferType() == DataBuffer.TYPE_FLOAT || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
  }

  private static float[][] rangeOf(ColorSpace space) {
    float[][] range = new float[2][space.getNumComponents()];
    for (int i = 0; i < range[0].length; i++) {
      range[0][i] = space.getMinValue(i);
      range[1][i] = space.getMaxValue(i);
    }
    return range;
  }

  private static float[][] rangeOf(Raster raster) {
    float[][] range = new float[2][raster.getNumBands()];
    boolean isSigned = raster.getTransferType() == DataBuffer.TYPE_SHORT;
    for (int i = 0; i < range[1].length; i++) range[1][i] = isSigned
      ? Short.MAX_VALUE
      : (1L << raster.getSampleModel().getSampleSize(i)) - 1;
    return range;
  }
}
