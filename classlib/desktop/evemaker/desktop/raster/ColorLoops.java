package evemaker.desktop.raster;

import static evemaker.desktop.raster.PixelSurface.TYPE;
import static sun.java2d.loops.CompositeType.AnyAlpha;
import static sun.java2d.loops.CompositeType.SrcNoEa;
import static sun.java2d.loops.SurfaceType.AnyColor;

import java.awt.Composite;
import java.awt.geom.Path2D;
import sun.java2d.SunGraphics2D;
import sun.java2d.SurfaceData;
import sun.java2d.loops.*;
import sun.java2d.pipe.Region;
import sun.java2d.pipe.SpanIterator;

/** The loops through which Java 2D draws in one colour. */
public final class ColorLoops {

  private ColorLoops() {}

  public static GraphicsPrimitive[] all() {
    return new GraphicsPrimitive[] {
      new FillRect(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void FillRect(SunGraphics2D graphics, SurfaceData target, int x, int y, int width, int height) {
          new Pen(graphics, target).fill(x, y, Region.dimAdd(x, width), Region.dimAdd(y, height));
        }
      },
      new FillSpans(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void FillSpans(SunGraphics2D graphics, SurfaceData target, SpanIterator spans) {
          Pen pen = new Pen(graphics, target);
          for (int[] box = new int[4]; spans.nextSpan(box); ) pen.fill(box[0], box[1], box[2], box[3]);
        }
      },
      new DrawLine(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void DrawLine(SunGraphics2D graphics, SurfaceData target, int x0, int y0, int x1, int y1) {
          new Pen(graphics, target).drawLine(x0, y0, x1, y1);
        }
      },
      new DrawRect(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void DrawRect(SunGraphics2D graphics, SurfaceData target, int x, int y, int width, int height) {
          if (width < 0 || height < 0) return;
          Pen pen = new Pen(graphics, target);
          int right = Region.dimAdd(x, width);
          int bottom = Region.dimAdd(y, height);
          pen.drawLine(x, y, right, y);
          pen.drawLine(x, y, x, bottom);
          pen.drawLine(right, y, right, bottom);
          pen.drawLine(x, bottom, right, bottom);
        }
      },
      new DrawPolygons(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void DrawPolygons(
          SunGraphics2D graphics,
          SurfaceData target,
          int[] xs,
          int[] ys,
          int[] sizes,
          int count,
          int dx,
          int dy,
          boolean closes
        ) {
          Pen pen = new Pen(graphics, target);
          for (int polygon = 0, first = 0; polygon < count; first += sizes[polygon++]) {
            int size = sizes[polygon];
            for (int side = 0; size > 1 && side < (closes ? size : size - 1); side++) {
              int next = first + ((side + 1) % size);
              pen.drawLine(xs[first + side] + dx, ys[first + side] + dy, xs[next] + dx, ys[next] + dy);
            }
          }
        }
      },
      new FillPath(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void FillPath(SunGraphics2D graphics, SurfaceData target, int dx, int dy, Path2D.Float path) {
          ProcessPath.fillPath(new Pen(graphics, target), path, dx, dy);
        }
      },
      new DrawPath(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void DrawPath(SunGraphics2D graphics, SurfaceData target, int dx, int dy, Path2D.Float path) {
          ProcessPath.drawPath(new Pen(graphics, target), path, dx, dy);
        }
      },
      new FillParallelogram(AnyColor, SrcNoEa, TYPE) {
        @Override
        public void FillParallelogram(
          SunGraphics2D graphics,
          SurfaceData target,
          double x,
          double y,
          double dx1,
          double dy1,
          double dx2,
          double dy2
        ) {
          new Pen(graphics, target).fill(new Parallelogram(x, y, dx1, dy1, dx2, dy2), null);
        }
      },
      new DrawParallelogram(AnyColor, SrcNoEa, TYPE) {
        /** The widths of the line are shares of the two sides. */
        @Override
        public void DrawParallelogram(
          SunGraphics2D graphics,
          SurfaceData target,
          double x,
          double y,
          double dx1,
          double dy1,
          double dx2,
          double dy2,
          double width1,
          double width2
        ) {
          Parallelogram outer = grown(x, y, dx1, dy1, dx2, dy2, width1, width2);
          boolean hasHole = width1 < 1 && width2 < 1;
          new Pen(graphics, target).fill(outer, hasHole ? grown(x, y, dx1, dy1, dx2, dy2, -width1, -width2) : null);
        }
      },
      new MaskFill(AnyColor, AnyAlpha, TYPE) {
        @Override
        public void MaskFill(
          SunGraphics2D graphics,
          SurfaceData target,
          Composite composite,
          int x,
          int y,
          int width,
          int height,
          byte[] mask,
          int at,
          int stride
        ) {
          new Tint(graphics, (PixelSurface) target, composite).fill(x, y, width, height, mask, at, stride);
        }
      },
    };
  }

  private static Parallelogram grown(
    double x,
    double y,
    double dx1,
    double dy1,
    double dx2,
    double dy2,
    double by1,
    double by2
  ) {
    double left = x - (dx1 * by1 + dx2 * by2) / 2;
    double top = y - (dy1 * by1 + dy2 * by2) / 2;
    return new Parallelogram(left, top, dx1 * (1 + by1), dy1 * (1 + by1), dx2 * (1 + by2), dy2 * (1 + by2));
  }
}
