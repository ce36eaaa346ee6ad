package eve.fx.points;

import eve.data.PropertyList;
import evemaker.screen.Typeface;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;

/** A font's measures in thousandths of its size, as properties that have their names in PDF. */
public class PointFontDescriptor extends PropertyList {

  public static final int FLAG_FIXED_PITCH = 1;
  public static final int FLAG_SERIF = 2;
  public static final int FLAG_SYMBOLIC = 4;
  public static final int FLAG_SCRIPT = 8;
  public static final int FLAG_NON_SYMBOLIC = 32;
  public static final int FLAG_ITALIC = 64;
  public static final int FLAG_ALL_CAP = 0x10000;
  public static final int FLAG_SMALL_CAP = 0x20000;
  public static final int FLAG_FORCE_BOLD = 0x40000;
  public static final int FLAG_PDF_FLAGS_MASK = 0x7ffff;
  public static final int FLAG_TYPE_1 = 0x80000000;

  private static final int EM = 1000;

  public static double defaultFontCorrectionFactor = 1;
  public static double defaultFontCorrectionConstant;
  public static boolean disableType1;

  public PointFont font;
  public double fontCorrectionFactor = defaultFontCorrectionFactor;
  public double fontCorrectionConstant = defaultFontCorrectionConstant;

  protected boolean resolved;

  private int flags;
  private String documentName;
  private int firstChar;
  private int[] widths = new int[0];
  private Typeface face;

  /** How to read an AFM file. */
  public static class AfmFileSpecs {

    /** The font that stands for it on the screen. */
    public PointFont localFont;
    public int missingWidth;
  }

  public PointFontDescriptor(PointFont font) {
    this(font, 0, null);
  }

  public PointFontDescriptor(PointFont font, int flags, String documentName) {
    this.font = font;
    this.flags = flags;
    this.documentName = documentName;
  }

  public PointFontDescriptor(String name, int style, int size, int flags) {
    this(new PointFont(name, style, size), flags, null);
  }

  public PointFontDescriptor(BufferedReader afm, AfmFileSpecs specs) throws IOException {
    resolve(afm, specs == null ? new AfmFileSpecs() : specs);
  }

  public static String getUnspacedName(String name) {
    return name.replace(" ", "");
  }

  public void resolve() {
    if (!resolved) resolve(font, flags, documentName);
  }

  public void resolve(int firstChar, int lastChar) {
    resolve();
    setWidths(firstChar, lastChar);
  }

  protected void resolve(PointFont font, int flags, String documentName) {
    this.font = font;
    face = font.typeface(EM);
    boolean isItalic = (font.getStyle() & PointFont.ITALIC) != 0;
    int kind = (font.isMonospaced() ? FLAG_FIXED_PITCH : 0) | (isItalic ? FLAG_ITALIC : 0);
    setInt("Ascent", Math.round(face.ascent()));
    setInt("Descent", -Math.round(face.descent()));
    setInt("Leading", 0);
    setInt("CapHeight", Math.round(face.ascent()));
    setInt("Flags", (flags | kind | ((flags & FLAG_SYMBOLIC) == 0 ? FLAG_NON_SYMBOLIC : 0)) & FLAG_PDF_FLAGS_MASK);
    setInt("ItalicAngle", isItalic ? -12 : 0);
    setInt("MissingWidth", Math.round(face.width(' ')));
    setInt("StemV", 80);
    set("FontBBox", "[-250 -250 1250 1000]");
    set("Encoding", "/WinAnsiEncoding");
    boolean isType1 = documentName == null || ((flags & FLAG_TYPE_1) != 0 && !disableType1);
    set("Subtype", isType1 ? "/Type1" : "/TrueType");
    setName(documentName == null ? standardName(font) : documentName);
    resolved = true;
  }

  /** Takes the name and the measures from an Adobe Font Metrics file. */
  protected void resolve(BufferedReader afm, AfmFileSpecs specs) throws IOException {
    resolve(specs.localFont == null ? PointFont.STANDARD : specs.localFont, FLAG_TYPE_1, null);
    int[] table = new int[256];
    Arrays.fill(table, specs.missingWidth);
    for (String line; (line = afm.readLine()) != null; ) {
      String[] words = line.trim().split("[\\s;]+");
      try {
        if (words[0].equals("FontName")) setName(words[1]);
        if (words[0].equals("Ascender")) setInt("Ascent", Math.round(Float.parseFloat(words[1])));
        if (words[0].equals("Descender")) setInt("Descent", Math.round(Float.parseFloat(words[1])));
        int code = words[0].equals("C") ? Integer.parseInt(words[1]) : -1;
        if (code >= 0 && code < table.length) table[code] = Math.round(Float.parseFloat(words[3]));
      } catch (NumberFormatException | IndexOutOfBoundsException malformed) {
        throw new IOException("This line of the AFM file is not understood: " + line);
      }
    }
    setWidths(0, table.length - 1, table, 0);
  }

  public void setWidths(int firstChar, int lastChar) {
    int[] measured = new int[lastChar - firstChar + 1];
    for (int i = 0; i < measured.length; i++) measured[i] = widthOf((char) (firstChar + i));
    setWidths(firstChar, lastChar, measured, 0);
  }

  public void setWidths(int firstChar, int lastChar, int[] values, int offset) {
    this.firstChar = firstChar;
    widths = Arrays.copyOfRange(values, offset, offset + lastChar - firstChar + 1);
    setInt("FirstChar", firstChar);
    setInt("LastChar", lastChar);
    set("Widths", Arrays.toString(widths).replace(",", ""));
  }

  public void setFontWidthCorrection(double factor, double constant) {
    fontCorrectionFactor = factor;
    fontCorrectionConstant = constant;
  }

  public double getAscent(double size) {
    return measure("Ascent", size);
  }

  public double getDescent(double size) {
    return -measure("Descent", size);
  }

  public double getLeading(double size) {
    return measure("Leading", size);
  }

  public double getCharWidth(char character, double size) {
    return ((widthOf(character) * fontCorrectionFactor + fontCorrectionConstant) * size) / EM;
  }

  public double getTextWidth(String text, double size) {
    return getTextWidth(text.toCharArray(), 0, text.length(), size);
  }

  public double getTextWidth(char[] text, int offset, int length, double size) {
    double total = 0;
    for (int i = 0; i < length; i++) total += getCharWidth(text[offset + i], size);
    return total;
  }

  int widthOf(char character) {
    resolve();
    int index = character - firstChar;
    return index >= 0 && index < widths.length ? widths[index] : Math.round(face.width(character));
  }

  private double measure(String property, double size) {
    resolve();
    return (getInt(property, 0) * size) / EM;
  }

  private void setName(String name) {
    String token = "/" + name.replaceAll("[^\\w,+-]", "");
    set("FontName", token);
    set("BaseFont", token);
  }

  /** The font that every PDF reader has whose widths are those of the font that stands for this one on the screen. */
  private static String standardName(PointFont font) {
    String style =
      ((font.getStyle() & PointFont.BOLD) == 0 ? "" : "Bold") +
      ((font.getStyle() & PointFont.ITALIC) == 0 ? "" : "Oblique");
    return (font.isMonospaced() ? "Courier" : "Helvetica") + (style.isEmpty() ? "" : "-" + style);
  }
}
