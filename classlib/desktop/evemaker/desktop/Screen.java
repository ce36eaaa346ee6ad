package evemaker.desktop;

import evemaker.screen.Platform;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.ColorModel;
import java.awt.image.DirectColorModel;

/** The screen at one density. */
public final class Screen extends GraphicsConfiguration {

  static final GraphicsDevice DEVICE = new GraphicsDevice() {
    public int getType() {
      return TYPE_RASTER_SCREEN;
    }

    public String getIDstring() {
      return "Screen";
    }

    public GraphicsConfiguration[] getConfigurations() {
      return new GraphicsConfiguration[] { current() };
    }

    public GraphicsConfiguration getDefaultConfiguration() {
      return current();
    }
  };
  private static final ColorModel RGB = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
  private static Screen current;

  /** Device pixels for each logical one. */
  public final double scale;

  public Screen(double scale) {
    this.scale = scale;
  }

  public static synchronized Screen current() {
    if (current == null) current = new Screen(Host.screenScale());
    return current;
  }

  public GraphicsDevice getDevice() {
    return DEVICE;
  }

  public ColorModel getColorModel() {
    return RGB;
  }

  public ColorModel getColorModel(int transparency) {
    if (transparency == ColorModel.OPAQUE) return RGB;
    return transparency == ColorModel.BITMASK || transparency == ColorModel.TRANSLUCENT
      ? ColorModel.getRGBdefault()
      : null;
  }

  public AffineTransform getDefaultTransform() {
    return AffineTransform.getScaleInstance(scale, scale);
  }

  public AffineTransform getNormalizingTransform() {
    return AffineTransform.getScaleInstance(HostToolkit.DOTS_PER_INCH / 72.0, HostToolkit.DOTS_PER_INCH / 72.0);
  }

  public Rectangle getBounds() {
    int[] size = Platform.get().screenSize();
    return new Rectangle(size[0], size[1]);
  }
}
