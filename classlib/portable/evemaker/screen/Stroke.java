package evemaker.screen;

/** How a line is drawn. */
public final class Stroke {

  public static final int CAP_BUTT = 0;
  public static final int CAP_ROUND = 1;
  public static final int CAP_SQUARE = 2;
  public static final int JOIN_MITER = 0;
  public static final int JOIN_ROUND = 1;
  public static final int JOIN_BEVEL = 2;

  public float width = 1;
  public int cap;
  public int join;
  public float miterLimit = 10;
  /** The lengths of dashes and gaps in turn, or null for a solid line. */
  public float[] dashes;
}
