package evemaker.desktop.color;

import java.awt.color.ICC_Profile;
import sun.java2d.cmm.ColorTransform;
import sun.java2d.cmm.PCMM;
import sun.java2d.cmm.Profile;

/** Converts from the first profile of a chain to its last, alike for every rendering intent. */
public final class ColorManagement implements PCMM {

  public Profile loadProfile(byte[] data) {
    return new ProfileData(data);
  }

  public byte[] getProfileData(Profile profile) {
    return ((ProfileData) profile).bytes();
  }

  public byte[] getTagData(Profile profile, int signature) {
    return ((ProfileData) profile).tag(signature);
  }

  public void setTagData(Profile profile, int signature, byte[] data) {
    ((ProfileData) profile).setTag(signature, data);
  }

  /** As Java 21 asks. */
  public ColorTransform createTransform(int intent, ICC_Profile... profiles) {
    return new Conversion(DeviceSpace.of(profiles[0]), DeviceSpace.of(profiles[profiles.length - 1]));
  }

  /** Java 17 asks for each profile, and then for their chain. */
  public ColorTransform createTransform(ICC_Profile profile, int intent, int direction) {
    DeviceSpace space = DeviceSpace.of(profile);
    return new Conversion(space, space);
  }

  public ColorTransform createTransform(ColorTransform[] chain) {
    return new Conversion(((Conversion) chain[0]).from, ((Conversion) chain[chain.length - 1]).to);
  }
}
