package evemaker.desktop.color;

import static java.awt.color.ICC_Profile.*;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.nio.ByteBuffer;

/** A profile made of curves and a matrix, as a screen's is. */
final class MatrixSpace extends DeviceSpace {

  /** Empty for XYZ itself. */
  private final ToneCurve[] curves;
  private final double[] matrix = new double[9];
  private final double[] inverse = new double[9];

  MatrixSpace(ICC_Profile profile, ProfileData data) {
    super(profile);
    int type = profile.getColorSpaceType();
    if (type == ColorSpace.TYPE_XYZ) {
      curves = new ToneCurve[0];
      matrix[0] = matrix[4] = matrix[8] = LARGEST_XYZ;
    } else if (type == ColorSpace.TYPE_GRAY) {
      curves = new ToneCurve[] { new ToneCurve(data.tag(icSigGrayTRCTag)) };
      for (int row = 0; row < 3; row++) matrix[3 * row] = D50[row];
      inverse[1] = 1;
      return;
    } else {
      int[] curveTags = { icSigRedTRCTag, icSigGreenTRCTag, icSigBlueTRCTag };
      int[] colorantTags = { icSigRedColorantTag, icSigGreenColorantTag, icSigBlueColorantTag };
      curves = new ToneCurve[3];
      for (int column = 0; column < 3; column++) {
        curves[column] = new ToneCurve(data.tag(curveTags[column]));
        ByteBuffer colorant = ByteBuffer.wrap(data.tag(colorantTags[column]));
        for (int row = 0; row < 3; row++) matrix[3 * row + column] = colorant.getInt(8 + 4 * row) / 65536.0;
      }
    }
    double determinant = matrix[0] * cofactor(0, 0) + matrix[1] * cofactor(0, 1) + matrix[2] * cofactor(0, 2);
    for (int i = 0; i < 9; i++) inverse[i] = cofactor(i % 3, i / 3) / determinant;
  }

  void toXyz(double[] values) {
    for (int i = 0; i < curves.length; i++) values[i] = curves[i].toLight(values[i]);
    multiply(matrix, values);
  }

  void fromXyz(double[] values) {
    multiply(inverse, values);
    for (int i = 0; i < components; i++) values[i] =
      i < curves.length ? curves[i].fromLight(values[i]) : Math.max(Math.min(values[i], 1), 0);
  }

  private double cofactor(int row, int column) {
    int next = 3 * ((row + 1) % 3);
    int last = 3 * ((row + 2) % 3);
    return (
      matrix[next + ((column + 1) % 3)] * matrix[last + ((column + 2) % 3)] -
      matrix[next + ((column + 2) % 3)] * matrix[last + ((column + 1) % 3)]
    );
  }
}
