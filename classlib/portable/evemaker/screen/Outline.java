package evemaker.screen;

import java.util.Arrays;

/** A path to fill or stroke. It can be cleared and used again. */
public final class Outline {

  public static final int MOVE = 0;
  public static final int LINE = 1;
  public static final int CURVE = 2;
  public static final int CLOSE = 3;

  /** Each segment's kind, followed by its 2, 2, 6 or 0 coordinates. */
  public float[] data = new float[16];
  public int length;

  public Outline clear() {
    length = 0;
    return this;
  }

  public Outline moveTo(float x, float y) {
    return add(MOVE).add(x).add(y);
  }

  public Outline lineTo(float x, float y) {
    return add(LINE).add(x).add(y);
  }

  public Outline curveTo(float x1, float y1, float x2, float y2, float x, float y) {
    return add(CURVE).add(x1).add(y1).add(x2).add(y2).add(x).add(y);
  }

  public Outline close() {
    return add(CLOSE);
  }

  private Outline add(float value) {
    if (length == data.length) data = Arrays.copyOf(data, length * 2);
    data[length++] = value;
    return this;
  }
}
