package sun.java2d.cmm.lcms;

import evemaker.desktop.color.ColorManagement;
import sun.java2d.cmm.CMMServiceProvider;
import sun.java2d.cmm.PCMM;

/** Where the JDK gets what converts between colour profiles. */
public final class LcmsServiceProvider extends CMMServiceProvider {

  @Override
  protected PCMM getModule() {
    return new ColorManagement();
  }
}
