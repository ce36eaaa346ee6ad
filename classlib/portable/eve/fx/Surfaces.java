package eve.fx;

import eve.sys.ImageData;
import eve.util.FormattedDataSource;
import evemaker.screen.Platform;
import evemaker.screen.Surface;
import java.io.IOException;

/** Moves pixels between images and the platform's surfaces. */
final class Surfaces {

  private Surfaces() {}

  static Surface create(int width, int height) {
    return Platform.get().newSurface(Math.max(width, 1), Math.max(height, 1));
  }

  /** The image's own surface if it has one, else a copy. */
  static Surface of(ImageData image) {
    if (image instanceof Picture) return ((Picture) image).surface();
    if (image instanceof Image) return ((Image) image).surface();
    return copyOf(image);
  }

  static Surface copyOf(ImageData image) {
    int width = image.getImageWidth();
    int height = image.getImageHeight();
    Surface surface = create(width, height);
    if (width > 0 && height > 0) {
      surface.writePixels(pixelsOf(image, 0, 0, width, height), 0, width, 0, 0, width, height);
    }
    return surface;
  }

  /** ARGB, opaque where the image has no alpha. */
  static int[] pixelsOf(ImageData image, int x, int y, int width, int height) {
    int[] pixels = image.getPixels(new int[width * height], 0, x, y, width, height, width);
    if (pixels == null) throw new IllegalArgumentException("The image's pixels cannot be read");
    if (image.getImageType() == ImageData.TYPE_RGB) {
      for (int i = 0; i < width * height; i++) pixels[i] |= 0xff000000;
    }
    return pixels;
  }

  static Surface scaled(Surface source, Rect from, int width, int height, boolean smooth) {
    Surface result = create(width, height);
    new Graphics(result).blit(source, from, 0, 0, width, height, 1, smooth);
    return result;
  }

  /** What lies outside the surface is left as it is. */
  static int[] read(Surface surface, int[] target, int offset, int x, int y, int width, int height, int stride) {
    if (stride == 0) stride = width;
    boolean fits = target != null && target.length >= offset + stride * (height - 1) + width;
    if (!fits) target = new int[offset + stride * height];
    Rect part = within(surface, x, y, width, height);
    if (part.width > 0) {
      surface.readPixels(
        target,
        offset + (part.y - y) * stride + part.x - x,
        stride,
        part.x,
        part.y,
        part.width,
        part.height
      );
    }
    return target;
  }

  static void write(Surface surface, int[] source, int offset, int x, int y, int width, int height, int stride) {
    if (stride == 0) stride = width;
    Rect part = within(surface, x, y, width, height);
    if (part.width > 0) {
      surface.writePixels(
        source,
        offset + (part.y - y) * stride + part.x - x,
        stride,
        part.x,
        part.y,
        part.width,
        part.height
      );
    }
  }

  private static Rect within(Surface surface, int x, int y, int width, int height) {
    return new Rect(x, y, width, height).getIntersection(new Rect(0, 0, surface.width(), surface.height()), null);
  }

  static void draw(Surface surface, Graphics g, int x, int y, int width, int height, int options) {
    g.blit(
      surface,
      new Rect(0, 0, surface.width(), surface.height()),
      x,
      y,
      width,
      height,
      (options & Drawable.DISABLED) != 0 ? 0.35f : 1,
      true
    );
  }

  static Surface load(String name) {
    try {
      return decode(new FormattedDataSource().set(name));
    } catch (IOException absent) {
      String path = name.startsWith("/") ? name.substring(1) : name;
      if (path.startsWith("eve/")) return LibraryIcons.draw(path.substring(4));
      throw new ImageDecodingException(name, absent);
    }
  }

  static Surface decode(FormattedDataSource source) {
    try {
      Surface surface = Platform.get().decodeImage(source.getByteArray(null).toBytes());
      if (surface == null) throw new ImageDecodingException(source, new UnsupportedImageFormatException());
      return surface;
    } catch (IOException unreadable) {
      throw new ImageDecodingException(source, unreadable);
    }
  }

  /** A part of a surface at a new size; either may be null. */
  static Surface section(Surface source, Rect area, Dimension size, int options) {
    if (area == null && size == null) return source;
    Rect from = area == null ? new Rect() : area.getRect(null);
    Dimension to = size == null ? new Dimension() : new Dimension(size.width, size.height);
    ImageTool.adjustAreaAndScale(source.width(), source.height(), from, to, options);
    return scaled(source, from, to.width, to.height, !ImageTool.isRough(options));
  }
}
