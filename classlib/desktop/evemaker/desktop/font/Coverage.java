package evemaker.desktop.font;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;

/** How much of each pixel a glyph covers. */
public final class Coverage {

  private static final int PIECES_OF_CURVE = 4;
  /** An edge that only grazes a pixel adds no row or column. */
  private static final float GRAZE = 0.01f;

  public final int left;
  public final int top;
  public final int width;
  public final int height;
  private final byte[] smooth;
  private byte[] hard;
  /** The edges' x and y, from and to. */
  private float[] edges = new float[128];
  private int length;

  /** In place of a font's hints, the given heights above the baseline go to the nearest edge of a pixel. */
  Coverage(Path2D.Float outline, float[] zones) {
    flatten(outline);
    float minX = length == 0 ? 0 : Float.MAX_VALUE,
      minY = minX,
      maxX = -minX,
      maxY = -minX;
    for (int at = 0; at < length; at += 2) {
      float x = edges[at];
      float y = (edges[at + 1] = -fitted(-edges[at + 1], zones));
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    left = (int) Math.floor(minX);
    top = (int) Math.floor(minY + GRAZE);
    width = (int) Math.ceil(maxX) - left;
    height = Math.max((int) Math.ceil(maxY - GRAZE) - top, 0);
    // Each cell holds by how much the coverage differs from that of the cell to its left.
    float[] steps = new float[(width + 2) * height];
    for (int at = 0; at < length; at += 4) addEdge(
      steps,
      edges[at] - left,
      edges[at + 1] - top,
      edges[at + 2] - left,
      edges[at + 3] - top
    );
    edges = null;
    smooth = new byte[width * height];
    for (int y = 0; y < height; y++) {
      float sum = 0;
      for (int x = 0; x < width; x++) {
        sum += steps[y * (width + 2) + x];
        smooth[y * width + x] = (byte) (sum >= 1 || sum <= -1 ? 255 : (int) ((sum < 0 ? -sum : sum) * 255 + 0.5f));
      }
    }
  }

  /** Row after row, from 0 to 255. */
  public byte[] mask(boolean isSmooth) {
    if (isSmooth) return smooth;
    if (hard == null) {
      byte[] made = new byte[smooth.length];
      for (int at = 0; at < made.length; at++) if (isInk(at % width, at / width)) made[at] = -1;
      hard = made;
    }
    return hard;
  }

  /** A thin stroke that lies across two pixels gets the one that it covers more. */
  private boolean isInk(int x, int y) {
    int own = at(x, y);
    return own >= 128 || isCrest(at(x - 1, y), own, at(x + 1, y)) || isCrest(at(x, y - 1), own, at(x, y + 1));
  }

  private static boolean isCrest(int before, int own, int after) {
    return own > before && own >= after && before + own + after >= 128;
  }

  private int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : smooth[y * width + x] & 0xff;
  }

  private static float fitted(float height, float[] zones) {
    float below = 0;
    float fittedBelow = 0;
    if (height <= 0) return height;
    for (float zone : zones) {
      float fittedZone = (int) (zone + 0.6f);
      if (height <= zone) return fittedBelow + ((height - below) * (fittedZone - fittedBelow)) / (zone - below);
      below = zone;
      fittedBelow = fittedZone;
    }
    return fittedBelow + height - below;
  }

  private void flatten(Path2D.Float outline) {
    float[] p = new float[6];
    float startX = 0,
      startY = 0,
      x = 0,
      y = 0;
    for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(p);
      if (kind == PathIterator.SEG_MOVETO) {
        x = startX = p[0];
        y = startY = p[1];
      } else if (kind == PathIterator.SEG_QUADTO) {
        float fromX = x,
          fromY = y;
        int pieces = PIECES_OF_CURVE + (int) (Math.abs(p[2] - x) + Math.abs(p[3] - y)) / 4;
        for (int piece = 1; piece <= pieces; piece++) {
          float t = (float) piece / pieces;
          float s = 1 - t;
          keep(
            x,
            y,
            (x = s * s * fromX + t * (2 * s * p[0] + t * p[2])),
            (y = s * s * fromY + t * (2 * s * p[1] + t * p[3]))
          );
        }
      } else if (kind == PathIterator.SEG_CLOSE) keep(x, y, (x = startX), (y = startY));
      else keep(x, y, (x = p[0]), (y = p[1]));
    }
  }

  private void keep(float x0, float y0, float x1, float y1) {
    if (y0 == y1) return;
    if (length == edges.length) edges = Arrays.copyOf(edges, 2 * length);
    edges[length++] = x0;
    edges[length++] = y0;
    edges[length++] = x1;
    edges[length++] = y1;
  }

  /** Within each pixel that it crosses, an edge covers what lies to its right. */
  private void addEdge(float[] steps, float x0, float y0, float x1, float y1) {
    if (y0 == y1) return;
    float slope = (x1 - x0) / (y1 - y0);
    float sign = y1 > y0 ? 1 : -1;
    float last = Math.min(Math.max(y0, y1), height);
    for (float y = Math.max(Math.min(y0, y1), 0), next; y < last; y = next) {
      next = Math.min((int) y + 1, last);
      float enters = x0 + (y - y0) * slope;
      float leaves = x0 + (next - y0) * slope;
      float from = Math.max(Math.min(enters, leaves), 0);
      float to = Math.max(Math.min(Math.max(enters, leaves), width), from);
      float x = from;
      do {
        int column = Math.min((int) x, width);
        float end = Math.min(column + 1, to);
        float share = sign * (next - y) * (to > from ? (end - x) / (to - from) : 1);
        float before = (x + end) / 2 - column;
        int cell = (int) y * (width + 2) + column;
        steps[cell] += share * (1 - before);
        steps[cell + 1] += share * before;
        x = end;
      } while (x < to);
    }
  }
}
