package evemaker.desktop.color;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;

/** Leads between a profile's components, each from 0 to 1, and CIE XYZ. Both ways work in place. */
abstract class DeviceSpace {

  static final int MOST_COMPONENTS = 15;
  static final double[] D50 = { 0.9642, 1, 0.8249 };
  static final double LARGEST_XYZ = 1 + 32767.0 / 32768;

  final int components;

  DeviceSpace(ICC_Profile profile) {
    components = profile.getNumComponents();
  }

  static DeviceSpace of(ICC_Profile profile) {
    ProfileData data = new ProfileData(profile.getData());
    int type = profile.getColorSpaceType();
    boolean hasMatrix =
      type == ColorSpace.TYPE_XYZ ||
      (type == ColorSpace.TYPE_GRAY && data.has(ICC_Profile.icSigGrayTRCTag)) ||
      (type == ColorSpace.TYPE_RGB && data.has(ICC_Profile.icSigRedColorantTag));
    return hasMatrix ? new MatrixSpace(profile, data) : new TabledSpace(profile, data);
  }

  abstract void toXyz(double[] values);

  abstract void fromXyz(double[] values);

  static void multiply(double[] matrix, double[] values) {
    double a = values[0],
      b = values[1],
      c = values[2];
    for (int row = 0; row < 3; row++) values[row] =
      matrix[3 * row] * a + matrix[3 * row + 1] * b + matrix[3 * row + 2] * c;
  }
}
