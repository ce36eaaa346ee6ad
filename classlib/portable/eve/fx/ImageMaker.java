package eve.fx;

import eve.sys.ImageData;
import eve.sys.ImageDataInfo;

/** Receives an image's pixels from a decoder. */
public interface ImageMaker {
  void createImageFor(ImageDataInfo info, Rect wanted);
  ImageData getImageData();
  void scanLinesComplete();
  boolean setScanLinePixels(int line, int[] pixels, int offset, int x, int xStep, int count, int sourceStep);
}
