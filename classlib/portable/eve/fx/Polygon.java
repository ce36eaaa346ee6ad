package eve.fx;

/** A closed shape with straight sides. */
public class Polygon implements Area {

  protected Rect bounds;
  public int numPoints;
  public int[] xPoints;
  public int[] yPoints;

  public Polygon(int[] xPoints, int[] yPoints, int numPoints) {
    this.xPoints = xPoints;
    this.yPoints = yPoints;
    this.numPoints = numPoints;
  }

  public Polygon(Polygon other, int dx, int dy) {
    translate(other, dx, dy);
  }

  public Polygon getCopy() {
    return new Polygon(this, 0, 0);
  }

  /** Becomes the source, moved. */
  public Polygon translate(Polygon source, int dx, int dy) {
    if (source == null) source = this;
    int[] xs = new int[source.numPoints];
    int[] ys = new int[source.numPoints];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = source.xPoints[i] + dx;
      ys[i] = source.yPoints[i] + dy;
    }
    xPoints = xs;
    yPoints = ys;
    numPoints = xs.length;
    return this;
  }

  public Rect getRect(Rect target) {
    bounds = numPoints == 0 ? new Rect() : new Rect(xPoints[0], yPoints[0], 1, 1);
    for (int i = 1; i < numPoints; i++) bounds.unionWith(new Rect(xPoints[i], yPoints[i], 1, 1));
    return bounds.getRect(target);
  }

  public boolean isIn(int x, int y) {
    boolean inside = false;
    for (int i = 0, j = numPoints - 1; i < numPoints; j = i++) {
      if (yPoints[i] <= y == yPoints[j] <= y) continue;
      if (x < xPoints[i] + ((double) (y - yPoints[i]) * (xPoints[j] - xPoints[i])) / (yPoints[j] - yPoints[i])) {
        inside = !inside;
      }
    }
    return inside;
  }

  public boolean intersects(Area other) {
    Rect both = getRect(null).getIntersection(other.getRect(new Rect()), null);
    for (int y = both.y; y < both.y + both.height; y++) {
      for (int x = both.x; x < both.x + both.width; x++) {
        if (other.isIn(x, y) && isIn(x, y)) return true;
      }
    }
    return false;
  }

  public void draw(Graphics g, int x, int y, boolean closed) {
    Polygon moved = new Polygon(this, x, y);
    g.drawLines(moved.xPoints, moved.yPoints, 0, 0, numPoints, closed);
  }

  public void paint(Graphics g, int x, int y) {
    paint(g, x, y, true, true);
  }

  public void paint(Graphics g, int x, int y, boolean inside, boolean outline) {
    Polygon moved = new Polygon(this, x, y);
    g.paintPolygon(moved.xPoints, moved.yPoints, 0, 0, numPoints, inside, outline);
  }

  public Image toImage() {
    return toImage(Color.Black, Color.White);
  }

  public Image toImage(Color foreground, Color background) {
    Rect area = getRect(null);
    Image image = new Image(area.width, area.height);
    Graphics g = new Graphics(image);
    g.fill(0, 0, area.width, area.height, background.toInt());
    g.setColor(foreground);
    paint(g, -area.x, -area.y);
    return image;
  }

  public Mask toMask() {
    return new Mask(toImage());
  }
}
