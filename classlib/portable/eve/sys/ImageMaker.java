package eve.sys;

/** Receives an image from a decoder, line by line. */
public interface ImageMaker {
  void createImageFor(ImageDataInfo info) throws IllegalArgumentException;

  boolean setScanLinePixels(
    int line,
    int[] pixels,
    int offset,
    int sourceStep,
    int firstPixel,
    int pixelStep,
    int count
  );

  ImageData getImageData();
}
