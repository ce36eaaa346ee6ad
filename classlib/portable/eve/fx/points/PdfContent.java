package eve.fx.points;

import eve.fx.Brush;
import eve.fx.Color;
import eve.sys.ImageData;
import evemaker.screen.Stroke;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;

/** Writes the operators that draw one page of a PDF. The page's y axis is turned to point down. */
abstract class PdfContent extends PathCanvas {

  static final Charset WIN_ANSI = Charset.forName("windows-1252");

  protected Color penColor = Color.Black;
  protected int penStyle;
  protected double penWidth = 1;
  protected double penMiter = 10;
  protected Color brushColor = Color.Black;
  protected int brushStyle = Brush.SOLID;
  protected int brushRule;
  protected String curFont;
  protected double curFontSize;
  protected double fontAscent;
  protected double fontDescent;

  final StringBuilder operators = new StringBuilder();

  private final PdfMaker document;
  private final double pageHeight;
  private final StringBuilder path = new StringBuilder();
  private final AffineTransform transform = new AffineTransform();
  private PointFont font = PointFont.STANDARD;

  PdfContent(PdfMaker document, double pageHeight) {
    this.document = document;
    this.pageHeight = pageHeight;
  }

  public IPointDocument getDocument() {
    return document;
  }

  public void append(String text) {
    operators.append(text);
  }

  /** Appends a string in brackets, in which the text stays text. */
  public void appendLiteral(char[] text, int offset, int length) {
    append("(");
    for (byte code : new String(text, offset, length).getBytes(WIN_ANSI)) {
      boolean isPlain = code >= ' ' && code != '(' && code != ')' && code != '\\';
      append(isPlain ? String.valueOf((char) code) : "\\" + Integer.toOctalString(0x200 | (code & 0xff)).substring(1));
    }
    append(")");
  }

  public void setPen(Color color, int style, double width, double height, float miterLimit) {
    penColor = color;
    penStyle = style;
    penWidth = width;
    penMiter = miterLimit;
  }

  public void setBrush(Color color, int style, int rule) {
    brushColor = color;
    brushStyle = style;
    brushRule = rule;
  }

  public void setFont(PointFont font) {
    this.font = font;
    curFont = null;
    curFontSize = font.getSize();
  }

  public void setTransform(AffineTransform replacement) {
    transform.set(replacement);
  }

  public PointFontMetrics getPointFontMetrics(PointFont font) {
    return new PointFontMetrics(document.descriptorOf(font), font);
  }

  public void startPath(double x, double y) {
    path.append(numbers(x, y)).append("m ");
  }

  public void addToPath(double x, double y) {
    path.append(numbers(x, y)).append("l ");
  }

  public void addToPath(double x1, double y1, double x2, double y2, double x, double y) {
    path.append(numbers(x1, y1, x2, y2, x, y)).append("c ");
  }

  public void closePath() {
    path.append("h ");
  }

  public void paintPath(boolean fill, boolean stroke) {
    Stroke line = stroke ? strokeOf(penStyle, penWidth, (float) penMiter) : null;
    boolean fills = fill && brushStyle != Brush.NULL;
    begin();
    if (fills) append(components(brushColor) + "rg ");
    if (line != null) append(components(penColor) + "RG " + describe(line));
    String rule = fills && brushRule == Brush.RULE_EVEN_ODD ? "*" : "";
    append(path + (line == null ? (fills ? "f" : "n") : fills ? "B" : "S") + rule + " Q\n");
    path.setLength(0);
  }

  public void drawText(String text, double x, double y) {
    drawText(text.toCharArray(), 0, text.length(), x, y);
  }

  public void drawText(char[] text, int offset, int length, double x, double y) {
    if (curFont == null) {
      curFont = document.getFont(font);
      fontAscent = getPointFontMetrics(font).getAscent();
      fontDescent = getPointFontMetrics(font).getDescent();
    }
    begin();
    append(
      components(penColor) +
        "rg BT " +
        curFont +
        " " +
        numbers(curFontSize) +
        "Tf " +
        numbers(1, 0, 0, -1, x, y + fontAscent) +
        "Tm "
    );
    appendLiteral(text, offset, length);
    append(" Tj ET Q\n");
  }

  public void drawImageData(
    ImageData image,
    double x,
    double y,
    double width,
    double height,
    PointRect area,
    int options
  ) {
    try {
      String name = document.getImage(image);
      begin();
      append(numbers(width, 0, 0, -height, x, y + height) + "cm " + name + " Do Q\n");
    } catch (IOException failure) {
      throw new PdfMaker.PdfIOException(failure);
    }
  }

  /** PDF has no exponents. */
  static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text
        .append(
          BigDecimal.valueOf(Math.round(value * 10_000), 4)
            .stripTrailingZeros()
            .toPlainString()
        )
        .append(' ');
    }
    return text.toString();
  }

  private void begin() {
    append(
      "q " +
        numbers(1, 0, 0, -1, 0, pageHeight) +
        "cm " +
        (transform.isUnity() ? "" : numbers(transform.matrix) + "cm ")
    );
  }

  private static String components(Color color) {
    return numbers(color.getRed() / 255.0, color.getGreen() / 255.0, color.getBlue() / 255.0);
  }

  private static String describe(Stroke line) {
    StringBuilder dashes = new StringBuilder();
    for (int i = 0; line.dashes != null && i < line.dashes.length; i++) dashes.append(numbers(line.dashes[i]));
    return (
      numbers(line.width) +
      "w " +
      line.cap +
      " J " +
      line.join +
      " j " +
      numbers(line.miterLimit) +
      "M [" +
      dashes +
      "] 0 d "
    );
  }
}
