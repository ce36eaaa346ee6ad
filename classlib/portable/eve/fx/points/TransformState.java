package eve.fx.points;

/** Changes the transform of a PointGraphics step by step, and can put back the one that it found. */
public class TransformState {

  private final AffineTransform original = new AffineTransform();
  private final AffineTransform current = new AffineTransform();
  private PointGraphics graphics;

  public TransformState() {}

  public TransformState(PointGraphics g) {
    getFrom(g);
  }

  public TransformState getFrom(PointGraphics g) {
    graphics = g;
    current.set(g.getTransform(original));
    return this;
  }

  public AffineTransform getTransform(AffineTransform target) {
    return PointGraphics.copy(current, target);
  }

  public TransformState restore() {
    current.set(original);
    return apply();
  }

  public TransformState translate(double x, double y) {
    current.translate(x, y);
    return apply();
  }

  public TransformState rotate(double radians) {
    current.rotate(radians);
    return apply();
  }

  public TransformState rotate(double radians, double x, double y) {
    current.rotate(radians, x, y);
    return apply();
  }

  public TransformState rotateRightAngle(int rotation) {
    current.rotateRightAngle(rotation);
    return apply();
  }

  public TransformState rotateRightAngle(int rotation, double x, double y) {
    current.rotateRightAngle(rotation, x, y);
    return apply();
  }

  public TransformState rotatePageRightAngle(int rotation, double width, double height) {
    current.rotatePageRightAngle(rotation, width, height);
    return apply();
  }

  private TransformState apply() {
    graphics.setTransform(current);
    return this;
  }
}
