package eve.sys;

/** Where a rectangle of pixels lies in an array. */
public class PixelData {

  public int[] pixels;
  public int firstPixel;
  public int rowStride;
}
