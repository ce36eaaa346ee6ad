package eve.fx;

import eve.sys.PNGImageTypes;

/** An image held as packed bytes, in any of the types of pixel. */
public class ByteArrayImageData extends ImageObject implements PNGImageTypes {

  public int byteAlignment = 1;
  public int imageType = TYPE_RGB;
  public boolean isWritable = true;

  private byte[] bytes;
  private int[] colorTable;

  public ByteArrayImageData(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public void setImageType(int type) {
    imageType = type;
    bytes = null;
  }

  public int setIndexedType(int[] colors) {
    int step = 0;
    while (step < 3 && colors.length > 1 << (1 << step)) step++;
    colorTable = colors;
    setImageType(TYPE_INDEXED_2 + step);
    return imageType;
  }

  public int setIndexedType(Color[] colors) {
    int[] table = new int[colors.length];
    for (int i = 0; i < table.length; i++) table[i] = colors[i].toInt();
    return setIndexedType(table);
  }

  public int setPNGType(int colorType, int bitDepth) {
    int step = Integer.numberOfTrailingZeros(Math.min(bitDepth, 8));
    if (colorType == PNG_TYPE_GRAY_SCALE) {
      setImageType(TYPE_GRAY_SCALE_2 + step);
    } else if (colorType == PNG_TYPE_PALETTE) {
      setImageType(TYPE_INDEXED_2 + step);
    } else {
      setImageType(colorType == PNG_TYPE_TRUE_COLOR ? TYPE_RGB : TYPE_ARGB);
    }
    return imageType;
  }

  public void free() {
    bytes = null;
  }

  public boolean usesAlpha() {
    return imageType == TYPE_ARGB;
  }

  public boolean isWriteableImage() {
    return isWritable;
  }

  public int getImageType() {
    return imageType;
  }

  public int[] getImageColorTable() {
    return ImageTool.usesColorTable(imageType) ? colorTable : null;
  }

  public int getImageScanLineType() {
    return SCAN_LINE_BYTE_ARRAY;
  }

  public int getImageScanLineLength() {
    int unit = Math.max(byteAlignment, 1);
    return (((width * ImageTool.bitsPerPixel(imageType) + 7) / 8 + unit - 1) / unit) * unit;
  }

  private byte[] bytes() {
    if (bytes == null) bytes = new byte[getImageScanLineLength() * height];
    return bytes;
  }

  public void getImageScanLines(int firstLine, int count, Object target, int offset, int lineLength) {
    int length = getImageScanLineLength();
    for (int i = 0; i < count; i++) System.arraycopy(
      bytes(),
      (firstLine + i) * length,
      target,
      offset + i * lineLength,
      length
    );
  }

  public void setImageScanLines(int firstLine, int count, Object source, int offset, int lineLength) {
    int length = getImageScanLineLength();
    for (int i = 0; i < count; i++) System.arraycopy(
      source,
      offset + i * lineLength,
      bytes(),
      (firstLine + i) * length,
      length
    );
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    return getPixelsUsingScanLines(target, offset, x, y, width, height, stride);
  }

  public boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int stride) {
    return setPixelsUsingScanLines(source, offset, x, y, width, height, stride);
  }
}
