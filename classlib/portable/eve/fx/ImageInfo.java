package eve.fx;

/** The size and format of an encoded image. */
public class ImageInfo {

  public static final int FORMAT_BMP = 1;
  public static final int FORMAT_GIF = 4;
  public static final int FORMAT_JPEG = 3;
  public static final int FORMAT_PNG = 2;

  public boolean canScale;
  public int format;
  public int height;
  public Picture image;
  public int pauseInMillis;
  public int size;
  public int width;
  public int x;
  public int y;
}
