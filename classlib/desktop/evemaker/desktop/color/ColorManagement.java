package evemaker.desktop.color;

import java.awt.color.ICC_Profile;
import sun.java2d.cmm.ColorTransform;
import sun.java2d.cmm.PCMM;
import sun.java2d.cmm.Profile;

/** Profiles made of curves and a matrix convert alike for every rendering intent. */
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
    return new Conversion(new DeviceSpace(profiles[0]), new DeviceSpace(profiles[profiles.length - 1]));
  }

  /** Java 17 asks for each profile, and then for their chain. */
  public ColorTransform createTransform(ICC_Profile profile, int intent, int direction) {
    DeviceSpace space = new DeviceSpace(profile);
    return new Conversion(space, space);
  }

  public ColorTransform createTransform(ColorTransform[] chain) {
    return new Conversion(((Conversion) chain[0]).from, ((Conversion) chain[chain.length - 1]).to);
  }
}
