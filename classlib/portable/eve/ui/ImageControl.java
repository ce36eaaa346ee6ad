package eve.ui;

import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.ImageRefresher;
import eve.fx.OnScreenImage;
import eve.fx.Picture;
import eve.fx.Rect;
import eve.util.FormattedDataSource;
import evemaker.ui.Theme;

/** Shows an image, scaled as its options say. */
public class ImageControl extends Canvas implements ImageRefresher {

  public static final int FIT = 4;
  public static final int LIMIT_DECODED_SIZE = 8;
  public static final int ROUGH_SCALING = 16;
  public static final int SHRINK = 2;
  public static final int STRETCH = 1;

  protected IImage image;
  public int options = STRETCH | SHRINK | FIT;
  public boolean showImageBackground = true;

  public ImageControl(IImage image) {
    this.image = image;
    isFullScrollClient = false;
  }

  public IImage getImage() {
    return image;
  }

  public void setImage(IImage image) {
    if (this.image instanceof OnScreenImage) ((OnScreenImage) this.image).changeRefresher(null, this);
    this.image = image;
    if (image instanceof OnScreenImage) ((OnScreenImage) image).setRefresher(this);
    modify(0, CalculatedSizes);
    repaintNow();
  }

  public void setData(Object data) {
    setImage(
      data instanceof IImage
        ? (IImage) data
        : data instanceof FormattedDataSource
          ? new Picture((FormattedDataSource) data, 0)
          : null
    );
  }

  protected void calculateSizes() {
    preferredWidth = (image == null ? 0 : image.getWidth()) + 2 * borderWidth;
    preferredHeight = (image == null ? 0 : image.getHeight()) + 2 * borderWidth;
  }

  private double scale(int room, int size) {
    return (options & (room > size ? STRETCH : SHRINK)) != 0 ? (double) room / size : 1;
  }

  public void doPaint(Graphics g, Rect area) {
    doBackground(g);
    IImage shown = image;
    if (shown != null && shown.getWidth() > 0 && shown.getHeight() > 0) {
      double across = scale(width - 2 * borderWidth, shown.getWidth());
      double down = scale(height - 2 * borderWidth, shown.getHeight());
      if ((options & FIT) != 0) across = down = Math.min(across, down);
      int wide = (int) Math.round(shown.getWidth() * across);
      int high = (int) Math.round(shown.getHeight() * down);
      int flags = isEnabled() ? 0 : DISABLED;
      if (showImageBackground && !Color.isNull(shown.getBackground())) {
        Theme.fill(g, (width - wide) / 2, (height - high) / 2, wide, high, shown.getBackground());
      }
      if (wide == shown.getWidth() && high == shown.getHeight()) {
        shown.draw(g, (width - wide) / 2, (height - high) / 2, flags);
      } else {
        shown.draw(g, (width - wide) / 2, (height - high) / 2, wide, high, flags);
      }
    }
    doBorder(g);
  }
}
