package evemaker.desktop.color;

import java.awt.color.CMMException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** One of an ICC profile's tags A2B or B2A: stages that change values in place, each from 0 to 1. */
final class LookupTable {

  /** Such a table gives 100 for L at 0xff00, and not at 0xffff. */
  final boolean hasOldLab;
  private final ByteBuffer tag;
  private final List<Consumer<double[]>> stages = new ArrayList<>();

  LookupTable(byte[] bytes) {
    tag = ByteBuffer.wrap(bytes);
    String type = new String(bytes, 0, 4, StandardCharsets.ISO_8859_1);
    hasOldLab = type.equals("mft2");
    if (type.startsWith("mft")) readSampled(bytes[8], bytes[9], hasOldLab ? 2 : 1);
    else if (type.equals("mAB ") || type.equals("mBA ")) readStaged(bytes[8], bytes[9], type.equals("mAB "));
    else throw new CMMException("Colour tables of the type " + type + " are not supported");
  }

  void apply(double[] values) {
    for (Consumer<double[]> stage : stages) stage.accept(values);
  }

  /** A curve for each input, the grid, and a curve for each output. */
  private void readSampled(int inputs, int outputs, int width) {
    int[] grid = new int[inputs];
    Arrays.fill(grid, tag.get(10) & 0xff);
    tag.position(width == 1 ? 48 : 52);
    stages.add(sampledCurves(inputs, width == 1 ? 256 : tag.getChar(48), width));
    stages.add(gridOf(grid, outputs, width));
    stages.add(sampledCurves(outputs, width == 1 ? 256 : tag.getChar(50), width));
  }

  /** The offsets of the stages are listed from the side of the connection space. */
  private void readStaged(int inputs, int outputs, boolean isFromDevice) {
    if (seek(12)) stages.add(taggedCurves(3));
    if (seek(16)) stages.add(matrix());
    if (seek(20)) stages.add(taggedCurves(3));
    if (seek(24)) {
      byte[] header = new byte[20];
      tag.get(header);
      int[] grid = new int[inputs];
      Arrays.setAll(grid, axis -> header[axis] & 0xff);
      stages.add(gridOf(grid, outputs, header[16]));
    }
    if (seek(28)) stages.add(taggedCurves(isFromDevice ? inputs : outputs));
    if (isFromDevice) Collections.reverse(stages);
  }

  private boolean seek(int offsetAt) {
    tag.position(tag.getInt(offsetAt));
    return tag.position() != 0;
  }

  private double[] samples(int count, int width) {
    if (count > tag.remaining()) throw new CMMException("Invalid profile data");
    double[] samples = new double[count];
    for (int i = 0; i < count; i++) samples[i] = width == 1 ? (tag.get() & 0xff) / 255.0 : tag.getChar() / 65535.0;
    return samples;
  }

  private Consumer<double[]> sampledCurves(int count, int length, int width) {
    ToneCurve[] curves = new ToneCurve[count];
    for (int i = 0; i < count; i++) curves[i] = new ToneCurve(samples(length, width));
    return each(curves);
  }

  private Consumer<double[]> taggedCurves(int count) {
    ToneCurve[] curves = new ToneCurve[count];
    for (int i = 0, at = tag.position(); i < count; i++) {
      byte[] curve = Arrays.copyOfRange(tag.array(), at, at + ToneCurve.sizeOf(tag, at));
      curves[i] = new ToneCurve(curve);
      at += (curve.length + 3) & ~3;
    }
    return each(curves);
  }

  private static Consumer<double[]> each(ToneCurve[] curves) {
    return values -> {
      for (int i = 0; i < curves.length; i++) values[i] = curves[i].toLight(values[i]);
    };
  }

  private Consumer<double[]> matrix() {
    double[] matrix = new double[12];
    for (int i = 0; i < matrix.length; i++) matrix[i] = tag.getInt() / 65536.0;
    return values -> {
      DeviceSpace.multiply(matrix, values);
      for (int i = 0; i < 3; i++) values[i] += matrix[9 + i];
    };
  }

  /** Weighs the corners of the cell that the values lie in. */
  private Consumer<double[]> gridOf(int[] grid, int outputs, int width) {
    double[] points = samples(Arrays.stream(grid).reduce(outputs, Math::multiplyExact), width);
    return values -> {
      double[] sums = new double[outputs];
      for (int corner = 0; corner < 1 << grid.length; corner++) {
        double weight = 1;
        int point = 0;
        for (int axis = 0; axis < grid.length; axis++) {
          double place = Math.max(Math.min(values[axis], 1), 0) * (grid[axis] - 1);
          int line = Math.min((int) place, grid[axis] - 2) + ((corner >> axis) & 1);
          weight *= 1 - Math.abs(place - line);
          point = point * grid[axis] + line;
        }
        for (int i = 0; i < outputs; i++) sums[i] += weight * points[point * outputs + i];
      }
      System.arraycopy(sums, 0, values, 0, outputs);
    };
  }
}
