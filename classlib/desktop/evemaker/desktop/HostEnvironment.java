package evemaker.desktop;

import java.awt.GraphicsDevice;
import java.awt.HeadlessException;
import sun.awt.image.BufImgVolatileSurfaceManager;
import sun.awt.image.SunVolatileImage;
import sun.awt.image.VolatileSurfaceManager;
import sun.java2d.SunGraphicsEnvironment;
import sun.java2d.SurfaceManagerFactory;

/** One screen, and images that all lie in memory. */
public final class HostEnvironment extends SunGraphicsEnvironment {

  static {
    SurfaceManagerFactory.setInstance(
      new SurfaceManagerFactory() {
        @Override
        public VolatileSurfaceManager createVolatileManager(SunVolatileImage image, Object context) {
          return new BufImgVolatileSurfaceManager(image, context);
        }
      }
    );
  }

  @Override
  protected int getNumScreens() {
    if (isHeadless()) throw new HeadlessException();
    return 1;
  }

  @Override
  protected GraphicsDevice makeScreenDevice(int index) {
    return Screen.DEVICE;
  }

  @Override
  public boolean isDisplayLocal() {
    return true;
  }
}
