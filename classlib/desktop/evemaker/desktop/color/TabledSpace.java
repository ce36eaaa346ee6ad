package evemaker.desktop.color;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;

/** A profile made of lookup tables, as a printer's is. Those for the perceptual intent are used. */
final class TabledSpace extends DeviceSpace {

  private static final double OLD_LAB = 65535.0 / 0xff00;
  /** Where CIE Lab changes from a line to a cube. */
  private static final double KNEE = 6.0 / 29;

  private final ProfileData data;
  private final boolean connectsByLab;
  private LookupTable inward;
  private LookupTable outward;

  TabledSpace(ICC_Profile profile, ProfileData data) {
    super(profile);
    this.data = data;
    connectsByLab = profile.getPCSType() == ColorSpace.TYPE_Lab;
  }

  void toXyz(double[] values) {
    if (inward == null) inward = tableOf(ICC_Profile.icSigAToB0Tag);
    inward.apply(values);
    double scale = inward.hasOldLab ? OLD_LAB : 1;
    double y = (values[0] * scale * 100 + 16) / 116;
    double[] roots = { y + (values[1] * scale * 255 - 128) / 500, y, y - (values[2] * scale * 255 - 128) / 200 };
    for (int i = 0; i < 3; i++) {
      double root = roots[i];
      values[i] = connectsByLab
        ? D50[i] * (root > KNEE ? root * root * root : 3 * KNEE * KNEE * (root - 4.0 / 29))
        : values[i] * LARGEST_XYZ;
    }
  }

  void fromXyz(double[] values) {
    if (outward == null) outward = tableOf(ICC_Profile.icSigBToA0Tag);
    for (int i = 0; i < 3; i++) {
      double share = values[i] / D50[i];
      values[i] = !connectsByLab
        ? values[i] / LARGEST_XYZ
        : share > KNEE * KNEE * KNEE
          ? Math.cbrt(share)
          : share / (3 * KNEE * KNEE) + 4.0 / 29;
    }
    if (connectsByLab) {
      double scale = outward.hasOldLab ? OLD_LAB : 1;
      double x = values[0],
        y = values[1],
        z = values[2];
      values[0] = (116 * y - 16) / 100 / scale;
      values[1] = (500 * (x - y) + 128) / 255 / scale;
      values[2] = (200 * (y - z) + 128) / 255 / scale;
    }
    outward.apply(values);
  }

  private LookupTable tableOf(int signature) {
    try {
      return new LookupTable(data.tag(signature));
    } catch (RuntimeException unusable) {
      throw new CMMException("The colour profile has no usable table for this conversion: " + unusable.getMessage());
    }
  }
}
