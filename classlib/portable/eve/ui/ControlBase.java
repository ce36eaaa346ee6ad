package eve.ui;

import eve.fx.Fx;
import eve.fx.IImage;
import eve.fx.ImageCache;
import eve.fx.Point;
import eve.sys.ImageData;
import evemaker.screen.Platform;

/** The state that all controls share. */
public abstract class ControlBase {

  public static final int PEN_STATUS_DID_HOLD_DOWN = 2;
  public static final int PEN_STATUS_GOT_PEN_DOWN = 1;
  public static final int PEN_STATUS_PEN_IS_ON = 4;
  public static final int TAG_BOOLEAN_KEEP_BELOW_SIP = 999;
  public static final int TAG_LAST_USER_DATA = 2000;
  public static final int TAG_USER_DATA = 1001;
  public static final int TAKE_FIRST_PRESS = 1000;

  public static Object clipObject;
  public static Control clipOwner;
  public static Control debugControl;
  public static boolean debugFlag;
  public static boolean doubleBuffer = true;
  public static int doubleClickTime = 500;
  public static boolean firstPress = true;
  public static boolean globalEditable = true;
  public static boolean globalEnabled = true;
  public static Point pressPoint = new Point();
  public static String unnamed = "unnamed";

  static {
    Platform.expectUse();
  }

  public ControlBase() {}

  public static boolean isDoubleSized() {
    return false;
  }

  public static ImageData doubleSizeIt(ImageData image) {
    return isDoubleSized() ? Fx.scaleImage(image, image.getImageWidth() * 2, image.getImageHeight() * 2) : image;
  }

  public static IImage loadImage(String name) {
    return ImageCache.cache.getImage(name);
  }

  public static IImage tryLoadImage(String name, IImage fallback) {
    try {
      return loadImage(name);
    } catch (IllegalArgumentException absent) {
      return fallback;
    }
  }
}
