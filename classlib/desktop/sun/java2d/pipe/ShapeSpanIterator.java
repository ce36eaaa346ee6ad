package sun.java2d.pipe;

import java.awt.Rectangle;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sun.awt.geom.PathConsumer2D;

/** Turns a path into the runs of pixels whose centres it encloses, row after row. The JDK's is native. */
public final class ShapeSpanIterator implements SpanIterator, PathConsumer2D {

  /** How far, in pixels, the lines that stand for a curve may stray from it. */
  private static final float FLATNESS = 0.1f;

  private static final class Edge {

    int top;
    int bottom;
    /** Where it crosses the middle of its first row. */
    double x;
    double slope;
    int isDownward;
  }

  private final boolean snaps;
  private final List<Edge> edges = new ArrayList<>();
  private final List<Edge> active = new ArrayList<>();
  private int lowX, lowY, highX, highY;
  private boolean isEvenOdd;
  private float startX, startY, lastX, lastY;
  /** How far snapping moved the last point. */
  private float shiftX, shiftY;
  private float minX = Float.MAX_VALUE,
    minY = Float.MAX_VALUE,
    maxX = -Float.MAX_VALUE,
    maxY = -Float.MAX_VALUE;
  private int nextEdge;
  private int row = Integer.MIN_VALUE;
  /** Of this row, in order: twice the column, plus one where the edge leads down. */
  private int[] crossings = new int[16];
  private int crossingCount;
  private int nextCrossing;

  /** To snap is to move points a quarter into their pixel, so that a fill meets the outline of the same shape. */
  public ShapeSpanIterator(boolean snaps) {
    this.snaps = snaps;
  }

  public void setOutputAreaXYWH(int x, int y, int width, int height) {
    setOutputAreaXYXY(x, y, Region.dimAdd(x, width), Region.dimAdd(y, height));
  }

  public void setOutputAreaXYXY(int left, int top, int right, int bottom) {
    lowX = left;
    lowY = top;
    highX = right;
    highY = bottom;
  }

  public void setOutputArea(Rectangle area) {
    setOutputAreaXYWH(area.x, area.y, area.width, area.height);
  }

  public void setOutputArea(Region area) {
    setOutputAreaXYXY(area.getLoX(), area.getLoY(), area.getHiX(), area.getHiY());
  }

  public void setRule(int rule) {
    isEvenOdd = rule == PathIterator.WIND_EVEN_ODD;
  }

  public void appendPath(PathIterator path) {
    setRule(path.getWindingRule());
    RenderingEngine.feedConsumer(path, this);
    pathDone();
  }

  public void appendPoly(int[] xs, int[] ys, int count, int dx, int dy) {
    isEvenOdd = true;
    for (int i = 0; i < count; i++) {
      if (i == 0) moveTo(xs[i] + dx, ys[i] + dy);
      else lineTo(xs[i] + dx, ys[i] + dy);
    }
    pathDone();
  }

  @Override
  public void moveTo(float x, float y) {
    closePath();
    snap(x, y);
    startX = lastX = x + shiftX;
    startY = lastY = y + shiftY;
    include(lastX, lastY);
  }

  @Override
  public void lineTo(float x, float y) {
    snap(x, y);
    addEdge(x + shiftX, y + shiftY);
  }

  @Override
  public void quadTo(float x1, float y1, float x, float y) {
    float fromX = lastX - shiftX;
    float fromY = lastY - shiftY;
    curveTo((fromX + 2 * x1) / 3, (fromY + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
    float x0 = lastX;
    float y0 = lastY;
    x1 += shiftX;
    y1 += shiftY;
    snap(x3, y3);
    x2 += shiftX;
    y2 += shiftY;
    x3 += shiftX;
    y3 += shiftY;
    double bend = Math.max(
      Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
      Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3)
    );
    int pieces = (int) Math.min(Math.ceil(Math.sqrt((0.75 * bend) / FLATNESS)), 1024);
    for (int piece = 1; piece < pieces; piece++) {
      float t = (float) piece / pieces;
      float s = 1 - t;
      addEdge(
        s * s * (s * x0 + 3 * t * x1) + t * t * (3 * s * x2 + t * x3),
        s * s * (s * y0 + 3 * t * y1) + t * t * (3 * s * y2 + t * y3)
      );
    }
    addEdge(x3, y3);
  }

  @Override
  public void closePath() {
    if (lastX != startX || lastY != startY) addEdge(startX, startY);
  }

  @Override
  public void pathDone() {
    closePath();
    edges.sort((a, b) -> Integer.compare(a.top, b.top));
  }

  private void snap(float x, float y) {
    if (!snaps) return;
    shiftX = (float) Math.floor(x + 0.25f) + 0.25f - x;
    shiftY = (float) Math.floor(y + 0.25f) + 0.25f - y;
  }

  private void include(float x, float y) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }

  private void addEdge(float x, float y) {
    if (Float.isNaN(x + y)) return;
    include(x, y);
    Edge edge = new Edge();
    edge.top = Math.max((int) Math.ceil(Math.min(y, lastY) - 0.5f), lowY);
    edge.bottom = Math.min((int) Math.ceil(Math.max(y, lastY) - 0.5f), highY);
    edge.slope = ((double) x - lastX) / ((double) y - lastY);
    edge.x = lastX + (edge.top + 0.5 - lastY) * edge.slope;
    edge.isDownward = y > lastY ? 1 : 0;
    if (edge.top < edge.bottom) edges.add(edge);
    lastX = x;
    lastY = y;
  }

  @Override
  public void getPathBox(int[] box) {
    boolean isEmpty = minX > maxX;
    box[0] = isEmpty ? 0 : (int) Math.floor(minX);
    box[1] = isEmpty ? 0 : (int) Math.floor(minY);
    box[2] = isEmpty ? 0 : (int) Math.ceil(maxX);
    box[3] = isEmpty ? 0 : (int) Math.ceil(maxY);
  }

  @Override
  public void intersectClipBox(int left, int top, int right, int bottom) {
    setOutputAreaXYXY(Math.max(lowX, left), Math.max(lowY, top), Math.min(highX, right), Math.min(highY, bottom));
  }

  @Override
  public void skipDownTo(int y) {
    if (y <= row) return;
    row = y - 1;
    nextCrossing = crossingCount;
  }

  @Override
  public boolean nextSpan(int[] box) {
    do {
      while (nextCrossing < crossingCount) {
        box[0] = crossings[nextCrossing] >> 1;
        int winding = 0;
        do {
          winding += (crossings[nextCrossing++] & 1) * 2 - 1;
        } while ((isEvenOdd ? winding & 1 : winding) != 0 && nextCrossing < crossingCount);
        box[1] = row;
        box[2] = crossings[nextCrossing - 1] >> 1;
        box[3] = row + 1;
        if (box[0] < box[2]) return true;
      }
    } while (enterNextRow());
    return false;
  }

  private boolean enterNextRow() {
    if (active.isEmpty() && nextEdge == edges.size()) return false;
    row = Math.max(row + 1, active.isEmpty() ? Math.max(edges.get(nextEdge).top, lowY) : lowY);
    if (row >= highY) return false;
    while (nextEdge < edges.size() && edges.get(nextEdge).top <= row) active.add(edges.get(nextEdge++));
    if (crossings.length < active.size()) crossings = new int[2 * active.size()];
    crossingCount = nextCrossing = 0;
    // Half of an int's range, so that a crossing has room for its direction.
    double left = Math.max(lowX, Integer.MIN_VALUE / 2);
    double right = Math.min(highX, Integer.MAX_VALUE / 2);
    for (int i = 0; i < active.size(); i++) {
      Edge edge = active.get(i);
      if (edge.bottom <= row) continue;
      active.set(crossingCount, edge);
      double column = Math.ceil(edge.x + (row - edge.top) * edge.slope - 0.5);
      crossings[crossingCount++] = 2 * (int) Math.max(Math.min(column, right), left) + edge.isDownward;
    }
    while (active.size() > crossingCount) active.remove(active.size() - 1);
    Arrays.sort(crossings, 0, crossingCount);
    return true;
  }

  @Override
  public long getNativeIterator() {
    return 0;
  }

  @Override
  public long getNativeConsumer() {
    return 0;
  }

  public void dispose() {
    edges.clear();
  }
}
