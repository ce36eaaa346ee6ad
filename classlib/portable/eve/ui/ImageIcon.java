package eve.ui;

import eve.sys.DeviceIcon;
import eve.sys.ImageData;

/** The icon of a window, made from an image. */
public final class ImageIcon extends DeviceIcon {

  ImageData image;

  public ImageIcon(ImageData image) {
    this.image = image;
  }

  public void free() {
    image = null;
  }
}
