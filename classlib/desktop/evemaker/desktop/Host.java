package evemaker.desktop;

import evemaker.screen.Surface;

/** What the toolkit needs of the host beyond evemaker.screen. Fonts are given as CSS writes them. */
public final class Host {

  public static final boolean IS_OFF_SCREEN = Boolean.getBoolean("evemaker.offscreen");

  private Host() {}

  /** Device pixels for each logical one. */
  public static native double screenScale();

  public static native double scaleOf(Surface surface);

  /** Copies an area, in device pixels, from an opaque picture of the whole surface. */
  public static native void show(Surface surface, int[] rgb, int stride, int x, int y, int width, int height);

  /** What a script can find on a surface that is off screen. Each text has an x, a y, a width and a height. */
  public static native void setTexts(Surface surface, String[] texts, int[] areas);

  /** A script waits for these before its next step. */
  public static native void countUnfinishedEvents(int more);

  public static native float widthOf(String text, String font);

  /** In black. */
  public static native void drawText(Surface surface, String text, String font, float x, float baseline);
}
