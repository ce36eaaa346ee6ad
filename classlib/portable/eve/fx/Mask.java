package eve.fx;

import eve.sys.ImageData;
import java.util.Arrays;

/** One bit for each pixel, set where an image is opaque. Rows start on a byte, highest bit first. */
public class Mask {

  protected byte[] bits;
  protected int height;
  protected int width;

  public Mask() {
    this(0, 0);
  }

  public Mask(int width, int height) {
    sizeTo(width, height);
  }

  public Mask(int width, int height, byte[] bits) {
    this.width = width;
    this.height = height;
    this.bits = bits == null ? new byte[((width + 7) / 8) * height] : bits;
  }

  public Mask(ImageData image) {
    fromImageMask(image);
  }

  public Mask(ImageData image, Color transparent) {
    fromImageColor(image, transparent);
  }

  public Mask(String name) {
    this(new Picture(name));
  }

  static Mask of(Object mask) {
    if (mask instanceof Mask) return (Mask) mask;
    if (mask instanceof String) return new Mask((String) mask);
    if (mask instanceof ImageData) return new Mask((ImageData) mask);
    throw new IllegalArgumentException("A " + mask.getClass().getName() + " cannot be a mask");
  }

  public static Picture maskImage(ImageData image, Object mask) {
    return new Picture(image, mask, 0);
  }

  public static boolean hasTrueAlpha(Image image) {
    for (int pixel : Surfaces.pixelsOf(image, 0, 0, image.getWidth(), image.getHeight())) {
      if (pixel >>> 24 != 0 && pixel >>> 24 != 255) return true;
    }
    return false;
  }

  boolean has(int x, int y) {
    return (
      x >= 0 && y >= 0 && x < width && y < height && (bits[y * ((width + 7) / 8) + x / 8] & (0x80 >> (x % 8))) != 0
    );
  }

  void add(int x, int y) {
    bits[y * ((width + 7) / 8) + x / 8] |= (byte) (0x80 >> (x % 8));
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  public byte[] getBitmap() {
    return bits;
  }

  public Mask getCopy() {
    return new Mask(width, height, bits.clone());
  }

  public void clear() {
    Arrays.fill(bits, (byte) 0);
  }

  public void sizeTo(int width, int height) {
    sizeTo(width, height, true);
  }

  public void sizeTo(int width, int height, boolean clear) {
    this.width = width;
    this.height = height;
    int length = ((width + 7) / 8) * height;
    bits = clear || bits == null ? new byte[length] : Arrays.copyOf(bits, length);
  }

  /** Takes the pixels that differ from the key in the tested bits, and tells whether any was left out. */
  private boolean select(ImageData image, int key, int tested) {
    sizeTo(image.getImageWidth(), image.getImageHeight());
    int[] pixels = Surfaces.pixelsOf(image, 0, 0, width, height);
    boolean holes = false;
    for (int i = 0; i < width * height; i++) {
      if (((pixels[i] ^ key) & tested) != 0) {
        add(i % width, i / width);
      } else {
        holes = true;
      }
    }
    return holes;
  }

  public boolean fromImage(ImageData image) {
    return select(image, 0, 0xff000000);
  }

  public boolean fromImageColor(ImageData image, Color transparent) {
    return transparent == null ? fromImage(image) : select(image, transparent.toInt(), 0xffffff);
  }

  /** Black is opaque and white transparent. */
  public void fromImageMask(ImageData image) {
    select(image, 0xffffff, 0x808080);
  }

  public void invert() {
    for (int i = 0; i < bits.length; i++) bits[i] ^= (byte) 0xff;
  }

  public void invert(Mask where) {
    for (int i = 0; i < bits.length; i++) bits[i] ^= where.bits[i];
  }

  public void union(Mask other) {
    for (int i = 0; i < bits.length; i++) bits[i] |= other.bits[i];
  }

  public void intersection(Mask other) {
    for (int i = 0; i < bits.length; i++) bits[i] &= other.bits[i];
  }

  public Image toImageMask() {
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) pixels[i] = has(i % width, i / width) ? 0 : 0xffffff;
    Image image = new Image(width, height);
    image.setPixels(pixels, 0, 0, 0, width, height, 0);
    return image;
  }

  /** Lays the second pixels, with their opacity, over the first, which become opaque. */
  public static void blend(int[] under, int[] over) {
    for (int i = 0; i < under.length; i++) {
      int opacity = over[i] >>> 24;
      int mixed = 0xff000000;
      for (int shift = 0; shift < 24; shift += 8) {
        int below = (under[i] >> shift) & 255;
        mixed |= (below + ((((over[i] >> shift) & 255) - below) * opacity) / 255) << shift;
      }
      under[i] = mixed;
    }
  }
}
