package eve.fx;

import eve.sys.ImageData;
import eve.sys.ImageDataInfo;
import eve.util.FormattedDataSource;
import evemaker.screen.Surface;

/** Takes a decoder's pixels and gives the image at another size. */
public class ScaledImageMaker implements ImageMaker {

  public boolean highQualityOnly;
  public boolean ignoreAlpha;
  public ImageDataInfo imageInfo;
  public boolean keepAspectRatio;
  public int newHeight;
  public int newWidth;
  public int requestedNewHeight;
  public int requestedNewWidth;
  public boolean scaleDownOnly;
  public Rect sourceRect;
  public boolean useRoughScaling;

  private PixelBuffer whole;
  private Picture picture;

  public ScaledImageMaker() {}

  public ScaledImageMaker(int width, int height, boolean keepAspectRatio) {
    this(null, width, height, keepAspectRatio);
  }

  public ScaledImageMaker(Rect area, int width, int height, boolean keepAspectRatio) {
    sourceRect = area;
    requestedNewWidth = width;
    requestedNewHeight = height;
    this.keepAspectRatio = keepAspectRatio;
  }

  protected void setFor(int x, int y, int width, int height, int newWidth, int newHeight) {
    sourceRect = new Rect(x, y, width, height);
    requestedNewWidth = newWidth;
    requestedNewHeight = newHeight;
  }

  private IImage scale(Surface source, boolean asPicture) {
    picture = new Picture(
      Surfaces.section(
        source,
        sourceRect,
        new Dimension(requestedNewWidth, requestedNewHeight),
        ImageDecoder.options(keepAspectRatio, scaleDownOnly, useRoughScaling && !highQualityOnly)
      )
    );
    if (ignoreAlpha) picture = new PixelBuffer(picture).setAlpha(1).toPicture();
    newWidth = picture.width;
    newHeight = picture.height;
    return asPicture ? picture : getPixelBuffer(false);
  }

  public IImage decode(String name, boolean asPicture) {
    return scale(Surfaces.load(name), asPicture);
  }

  public IImage decode(FormattedDataSource source, boolean asPicture) {
    return scale(Surfaces.decode(source), asPicture);
  }

  public void createImageFor(ImageDataInfo info, Rect wanted) {
    imageInfo = info;
    whole = new PixelBuffer(info.width, info.height);
  }

  public boolean setScanLinePixels(int line, int[] pixels, int offset, int x, int xStep, int count, int sourceStep) {
    return whole.setScanLinePixels(line, pixels, offset, x, xStep, count, sourceStep);
  }

  public void scanLinesComplete() {
    scale(Surfaces.of(whole), true);
    whole = null;
  }

  public ImageData getImageData() {
    return picture;
  }

  public Picture getPicture() {
    return picture;
  }

  public PixelBuffer getPixelBuffer(boolean copy) {
    return new PixelBuffer(picture);
  }

  public void free() {
    whole = null;
    picture = null;
  }
}
