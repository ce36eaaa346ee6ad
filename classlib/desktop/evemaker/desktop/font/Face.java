package evemaker.desktop.font;

import java.awt.geom.Path2D;

/** A design of glyphs, at no size. Lengths are in ems, and y leads down. Glyph 0 stands for what it lacks. */
public abstract class Face {

  public String family;
  public String fullName;
  public String postScriptName;
  /** As java.awt.Font gives it. */
  public int style;

  /** What the vertical measures of a face are, from its baseline. */
  public static final class Metrics {

    public float ascent;
    public float descent;
    public float leading;
    public float widestAdvance;
    public float strikeOffset;
    public float strikeThickness;
    public float underlineOffset;
    public float underlineThickness;
    /** How far upright strokes lean to the right for each unit of height. */
    public float slant;
  }

  public abstract Metrics metrics();

  public abstract int glyphCount();

  public abstract int glyphOf(int codePoint);

  public abstract float advanceOf(int glyph);

  public abstract Path2D.Float outlineOf(int glyph);

  /** What to add to the first glyph's advance. */
  public float kerningOf(int first, int second) {
    return 0;
  }
}
