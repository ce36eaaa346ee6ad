package sun.java2d.loops;

import evemaker.desktop.raster.ColorLoops;
import evemaker.desktop.raster.ImageLoops;

final class GraphicsPrimitiveMgrNatives {

  static void registerNativeLoops() {
    GraphicsPrimitiveMgr.register(ColorLoops.all());
    GraphicsPrimitiveMgr.register(ImageLoops.all());
  }
}
