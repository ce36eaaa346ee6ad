package eve.fx.points;

import eve.fx.Graphics;
import java.util.Arrays;

/** Maps (x, y) to (a x + c y + e, b x + d y + f). Matrices are given in that order, a to f. */
public class AffineTransform {

  public static final int TRANSFORM_NONE = 0;
  public static final int TRANSFORM_ROTATE_NONE = 0;
  public static final int TRANSFORM_ROTATE_90 = 1;
  public static final int TRANSFORM_ROTATE_180 = 2;
  public static final int TRANSFORM_ROTATE_270 = 3;
  public static final int TRANSFORM_ROTATE_NOT_RIGHT = -1;

  private static final double[] UNITY = { 1, 0, 0, 1, 0, 0 };
  private static final int[] COSINES = { 1, 0, -1, 0 };

  final double[] matrix = UNITY.clone();

  public AffineTransform() {}

  public AffineTransform(double a, double b, double c, double d, double e, double f) {
    set(a, b, c, d, e, f);
  }

  public AffineTransform(float a, float b, float c, float d, float e, float f) {
    set(a, b, c, d, e, f);
  }

  public AffineTransform(double[] matrix) {
    set(matrix);
  }

  /** For a cache of objects, which hands this one out again. */
  public void cached() {
    setToUnity();
  }

  public void setToUnity() {
    set(UNITY);
  }

  public void set(double a, double b, double c, double d, double e, double f) {
    set(new double[] { a, b, c, d, e, f });
  }

  public void set(double[] values) {
    // Adding zero turns -0.0 into 0.0, so that equal transforms compare and print alike.
    for (int i = 0; i < Math.min(values.length, matrix.length); i++) matrix[i] = values[i] + 0.0;
  }

  public void set(AffineTransform other) {
    set(other.matrix);
  }

  /** Gives the Graphics this transform. Returns what its restoreTransform takes. */
  public Object set(Graphics g) {
    return g.setTransform(matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]);
  }

  /** Adds this transform to that of the Graphics. Returns what its restoreTransform takes. */
  public Object concatenate(Graphics g) {
    return g.transform(matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]);
  }

  /** The other transform then applies first. */
  public void concatenate(AffineTransform other) {
    double[] m = matrix;
    double[] o = other.matrix;
    set(
      m[0] * o[0] + m[2] * o[1],
      m[1] * o[0] + m[3] * o[1],
      m[0] * o[2] + m[2] * o[3],
      m[1] * o[2] + m[3] * o[3],
      m[0] * o[4] + m[2] * o[5] + m[4],
      m[1] * o[4] + m[3] * o[5] + m[5]
    );
  }

  public void translate(double x, double y) {
    concatenate(new AffineTransform(1, 0, 0, 1, x, y));
  }

  public void scale(double x, double y) {
    concatenate(new AffineTransform(x, 0, 0, y, 0, 0));
  }

  public void rotate(double radians) {
    rotate(radians, 0, 0);
  }

  public void rotate(double radians, double x, double y) {
    rotateAbout(Math.cos(radians), Math.sin(radians), x, y);
  }

  public void rotateRightAngle(int rotation) {
    rotateRightAngle(rotation, 0, 0);
  }

  public void rotateRightAngle(int rotation, double x, double y) {
    rotateAbout(COSINES[rotation & 3], COSINES[(rotation + 3) & 3], x, y);
  }

  /** Rotates so that what is drawn still lands on a page of that size. */
  public void rotatePageRightAngle(int rotation, double width, double height) {
    translate(rotation == 1 || rotation == 2 ? width : 0, rotation >= 2 ? height : 0);
    rotateRightAngle(rotation);
  }

  public int getRightAngleRotation() {
    for (int rotation = 0; rotation < COSINES.length; rotation++) {
      int cos = COSINES[rotation];
      int sin = COSINES[(rotation + 3) & 3];
      if (matrix[0] == cos && matrix[1] == sin && matrix[2] == -sin && matrix[3] == cos) return rotation;
    }
    return TRANSFORM_ROTATE_NOT_RIGHT;
  }

  /** Maps `count` points, each an x and a y. */
  public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count) {
    double[] points = Arrays.copyOfRange(source, sourceOffset, sourceOffset + count * 2);
    for (int at = 0; at < points.length; at += 2) {
      target[targetOffset + at] = matrix[0] * points[at] + matrix[2] * points[at + 1] + matrix[4];
      target[targetOffset + at + 1] = matrix[1] * points[at] + matrix[3] * points[at + 1] + matrix[5];
    }
  }

  public void getMatrix(double[] target) {
    System.arraycopy(matrix, 0, target, 0, Math.min(target.length, matrix.length));
  }

  public boolean isUnity() {
    return equals(UNITY);
  }

  public AffineTransform getCopy() {
    return new AffineTransform(matrix);
  }

  public Object clone() {
    return getCopy();
  }

  public boolean equals(double[] values) {
    return equals(values, 0);
  }

  public boolean equals(double[] values, int offset) {
    return Arrays.equals(
      matrix,
      new AffineTransform(Arrays.copyOfRange(values, offset, offset + matrix.length)).matrix
    );
  }

  public boolean equals(Object other) {
    return other instanceof AffineTransform && equals(((AffineTransform) other).matrix);
  }

  public int hashCode() {
    return Arrays.hashCode(matrix);
  }

  public String toString() {
    return Arrays.toString(matrix).replace(" ", "");
  }

  private void rotateAbout(double cos, double sin, double x, double y) {
    translate(x, y);
    concatenate(new AffineTransform(cos, sin, -sin, cos, 0, 0));
    translate(-x, -y);
  }
}
