package eve.sys;

/** The pixels of an image. */
public interface ImageData {
  int CREATE_OPTION_DONT_SCALE_UP = 0x8000000;
  int CREATE_OPTION_IGNORE_ALPHA = 0x2000000;
  int CREATE_OPTION_KEEP_ASPECT_RATIO = 0x1000000;
  int CREATE_OPTION_ROUGH_SCALING = 0x4000000;
  int SCAN_LINE_BYTE_ARRAY = 1;
  int SCAN_LINE_INT_ARRAY = 2;
  int TYPE_ARGB = 2;
  int TYPE_GRAY_SCALE_16 = 5;
  int TYPE_GRAY_SCALE_2 = 3;
  int TYPE_GRAY_SCALE_256 = 6;
  int TYPE_GRAY_SCALE_4 = 4;
  int TYPE_INDEXED_16 = 9;
  int TYPE_INDEXED_2 = 7;
  int TYPE_INDEXED_256 = 10;
  int TYPE_INDEXED_4 = 8;
  int TYPE_MASK = 255;
  int TYPE_MONO = 3;
  int TYPE_RGB = 1;
  int TYPE_UNKNOWN = 0;

  int getImageType();
  int getImageWidth();
  int getImageHeight();
  int getImageScanLineType();
  int getImageScanLineLength();
  int[] getImageColorTable();
  boolean isReadableImage();
  boolean isWriteableImage();
  void freeImage();
  void getImageScanLines(int firstLine, int count, Object target, int offset, int lineLength)
    throws IllegalStateException;
  void setImageScanLines(int firstLine, int count, Object source, int offset, int lineLength)
    throws IllegalStateException;
  int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int rowStride);
  boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int rowStride);
}
