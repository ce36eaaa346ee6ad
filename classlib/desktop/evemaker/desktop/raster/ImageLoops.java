package evemaker.desktop.raster;

import static sun.java2d.loops.CompositeType.AnyAlpha;
import static sun.java2d.loops.SurfaceType.Any;

import java.awt.Composite;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.List;
import sun.java2d.SurfaceData;
import sun.java2d.loops.Blit;
import sun.java2d.loops.GraphicsPrimitive;
import sun.java2d.loops.MaskBlit;
import sun.java2d.loops.TransformHelper;
import sun.java2d.pipe.Region;
import sun.java2d.pipe.SpanIterator;

/** The loops through which Java 2D draws images, gradients and textures. */
public final class ImageLoops {

  /** The JDK lets a transformed image go straight to its target only if the loop has an address. */
  private static final long SOME_ADDRESS = 1;

  private ImageLoops() {}

  public static GraphicsPrimitive[] all() {
    return new GraphicsPrimitive[] {
      new Blit(Any, AnyAlpha, Any) {
        @Override
        public void Blit(
          SurfaceData from,
          SurfaceData to,
          Composite composite,
          Region clip,
          int fromX,
          int fromY,
          int x,
          int y,
          int width,
          int height
        ) {
          copy((PixelSurface) from, (PixelSurface) to, composite, clip, fromX, fromY, x, y, width, height, null, 0, 0);
        }
      },
      new MaskBlit(SOME_ADDRESS, Any, AnyAlpha, Any) {
        @Override
        public void MaskBlit(
          SurfaceData from,
          SurfaceData to,
          Composite composite,
          Region clip,
          int fromX,
          int fromY,
          int x,
          int y,
          int width,
          int height,
          byte[] mask,
          int at,
          int stride
        ) {
          copy(
            (PixelSurface) from,
            (PixelSurface) to,
            composite,
            clip,
            fromX,
            fromY,
            x,
            y,
            width,
            height,
            mask,
            at,
            stride
          );
        }
      },
      new TransformHelper(Any) {
        @Override
        public void Transform(
          MaskBlit unused,
          SurfaceData from,
          SurfaceData to,
          Composite composite,
          Region clip,
          AffineTransform inverse,
          int interpolation,
          int fromLeft,
          int fromTop,
          int fromRight,
          int fromBottom,
          int left,
          int top,
          int right,
          int bottom,
          int[] edges,
          int dx,
          int dy
        ) {
          Rectangle part = new Rectangle(fromLeft, fromTop, fromRight - fromLeft, fromBottom - fromTop);
          AffineTransform toSource = new AffineTransform(inverse);
          toSource.translate(dx, dy);
          Resampler source = new Resampler(((PixelSurface) from).pixels, part, toSource, interpolation);
          transform(source, (PixelSurface) to, composite, within(clip, to, left, top, right, bottom), edges);
        }
      },
    };
  }

  private static Region within(Region clip, SurfaceData target, int left, int top, int right, int bottom) {
    Pixels pixels = ((PixelSurface) target).pixels;
    Region area = Region.getInstanceXYXY(
      Math.max(left, 0),
      Math.max(top, 0),
      Math.min(right, pixels.width),
      Math.min(bottom, pixels.height)
    );
    return clip == null ? area : clip.getIntersection(area);
  }

  private static void copy(
    PixelSurface from,
    PixelSurface to,
    Composite composite,
    Region clip,
    int fromX,
    int fromY,
    int x,
    int y,
    int width,
    int height,
    byte[] mask,
    int maskAt,
    int maskStride
  ) {
    Pixels source = from.pixels;
    Pixels target = to.pixels;
    int dx = x - fromX;
    int dy = y - fromY;
    int right = Math.min(Region.dimAdd(x, width), source.width + dx);
    int bottom = Math.min(Region.dimAdd(y, height), source.height + dy);
    Region area = within(clip, to, Math.max(x, dx), Math.max(y, dy), right, bottom);
    if (area.isEmpty()) return;
    Blender blender = new Blender(target, composite);
    boolean replaces = mask == null && blender.replaces(source.isOpaque);
    List<DrawnTexts.Text> texts = DrawnTexts.ARE_WANTED
      ? from.texts.within(boundsOf(area.getTranslatedRegion(-dx, -dy)))
      : null;
    boolean readsInPlace =
      source.ints != null && (!source.isOpaque || (replaces && target.ints != null && target.isOpaque));
    int[] row = readsInPlace ? source.ints : new int[area.getWidth()];
    SpanIterator spans = area.getSpanIterator();
    for (int[] box = new int[4]; spans.nextSpan(box); ) {
      int left = box[0];
      int count = box[2] - left;
      for (int line = box[1]; line < box[3]; line++) {
        int at = readsInPlace ? source.indexOf(left - dx, line - dy) : 0;
        if (!readsInPlace) source.read(left - dx, line - dy, count, row, 0);
        if (replaces) target.write(left, line, count, row, at);
        else blender.blend(left, line, count, row, at, 1, mask, maskAt + (line - y) * maskStride + left - x);
      }
    }
    if (texts != null) to.texts.addCopies(texts, dx, dy, boundsOf(area));
    to.touch(area.getLoX(), area.getLoY(), area.getHiX(), area.getHiY());
  }

  static Rectangle boundsOf(Region area) {
    return new Rectangle(area.getLoX(), area.getLoY(), area.getWidth(), area.getHeight());
  }

  /** If there are edges, they get the first and last row, and then where the image begins and ends in each. */
  private static void transform(Resampler source, PixelSurface to, Composite composite, Region area, int[] edges) {
    if (area.isEmpty()) return;
    if (edges != null) {
      edges[0] = area.getLoY();
      edges[1] = area.getHiY();
    }
    Blender blender = new Blender(to.pixels, composite);
    int[] row = new int[area.getWidth()];
    SpanIterator spans = area.getSpanIterator();
    for (int[] box = new int[4]; spans.nextSpan(box); ) {
      for (int y = box[1]; y < box[3]; y++) {
        int left = box[0];
        int right = box[2];
        while (left < right && !source.covers(left, y)) left++;
        while (left < right && !source.covers(right - 1, y)) right--;
        if (edges != null) {
          edges[2 + 2 * (y - edges[0])] = left;
          edges[3 + 2 * (y - edges[0])] = right;
        }
        if (left == right) continue;
        source.read(left, y, right - left, row);
        if (blender.replaces(source.isOpaque)) to.pixels.write(left, y, right - left, row, 0);
        else blender.blend(left, y, right - left, row, 0, 1, null, 0);
      }
    }
    to.touch(area.getLoX(), area.getLoY(), area.getHiX(), area.getHiY());
  }
}
