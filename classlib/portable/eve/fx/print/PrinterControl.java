package eve.fx.print;

import eve.data.DataObject;
import eve.util.Encodable;

/** A printer's paper, sides, colour and quality. A value applies only if `valuesFlags` says that it is set. */
public class PrinterControl extends DataObject implements Encodable {

  public static final int DUPLEXMODE_IS_SET = 1;
  public static final int PRINTQUALITY_IS_SET = 2;
  public static final int COLORMODE_IS_SET = 4;
  public static final int PAPERSIZE_IS_SET = 8;
  public static final int COLOR_MONO_BLACK_INK_ONLY = 0;
  public static final int COLOR_MONO = 1;
  public static final int COLOR_MONO_BEST = 1;
  public static final int COLOR_STANDARD_COLOR = 2;
  public static final int COLOR_PHOTO_COLOR = 3;
  public static final int DUPLEX_NO_DUPLEX = 0;
  public static final int DUPLEX_SIMPLEX = 0;
  public static final int DUPLEX_HORIZONTAL = 1;
  public static final int DUPLEX_SHORT_EDGE = 1;
  public static final int DUPLEX_LONG_EDGE = 2;
  public static final int DUPLEX_VERTICAL = 2;
  public static final int PAPER_LETTER = 0;
  public static final int PAPER_LEGAL = 1;
  public static final int PAPER_A4 = 2;
  public static final int QUALITY_DRAFT = 0;
  public static final int QUALITY_LOW = 2;
  public static final int QUALITY_MEDIUM = 4;
  public static final int QUALITY_HIGH = 6;
  public static final int QUALITY_BEST = 8;

  public static String[] colorNames = { "Color", "Best Color", "Grayscale", "Grayscale with only black ink" };
  public static int[] colorValues = { COLOR_STANDARD_COLOR, COLOR_PHOTO_COLOR, COLOR_MONO, COLOR_MONO_BLACK_INK_ONLY };
  public static String[] duplexNames = { "Single Sided", "Double Sided Vertically", "Double Sided Horizontally" };
  public static int[] duplexValues = { DUPLEX_SIMPLEX, DUPLEX_VERTICAL, DUPLEX_HORIZONTAL };
  public static String[] paperNames = { "Letter - 8.5\"x11\"", "Legal - 8.5\"x14\"", "A4" };
  public static int[] paperValues = { PAPER_LETTER, PAPER_LEGAL, PAPER_A4 };
  public static String[] qualityNames = { "Draft", "Low", "Medium", "High", "Best" };
  public static int[] qualityValues = { QUALITY_DRAFT, QUALITY_LOW, QUALITY_MEDIUM, QUALITY_HIGH, QUALITY_BEST };

  public int colorMode = COLOR_STANDARD_COLOR;
  public int duplexMode;
  public int paperSize;
  public int printQuality = QUALITY_MEDIUM;
  public int valuesFlags;

  public PrinterControl() {}

  /** Otherwise the default values count as set. */
  public PrinterControl(boolean setsNothing) {
    if (!setsNothing) valuesFlags = DUPLEXMODE_IS_SET | PRINTQUALITY_IS_SET | COLORMODE_IS_SET | PAPERSIZE_IS_SET;
  }

  public PrinterControl setColorMode(int value) {
    colorMode = value;
    valuesFlags |= COLORMODE_IS_SET;
    return this;
  }

  public PrinterControl setDuplexMode(int value) {
    duplexMode = value;
    valuesFlags |= DUPLEXMODE_IS_SET;
    return this;
  }

  public PrinterControl setPaperSize(int value) {
    paperSize = value;
    valuesFlags |= PAPERSIZE_IS_SET;
    return this;
  }

  public PrinterControl setPrintQuality(int value) {
    printQuality = value;
    valuesFlags |= PRINTQUALITY_IS_SET;
    return this;
  }

  public static String getColorMode(int value) {
    return nameOf(value, colorValues, colorNames);
  }

  public static String getDuplexMode(int value) {
    return nameOf(value, duplexValues, duplexNames);
  }

  public static String getPaperSize(int value) {
    return nameOf(value, paperValues, paperNames);
  }

  public static String getPrinterQuality(int value) {
    return nameOf(value, qualityValues, qualityNames);
  }

  /** Takes the values that are set in the other. */
  public PrinterControl overrideWith(PrinterControl other) {
    if (other == null) return this;
    if (other.has(COLORMODE_IS_SET)) setColorMode(other.colorMode);
    if (other.has(DUPLEXMODE_IS_SET)) setDuplexMode(other.duplexMode);
    if (other.has(PAPERSIZE_IS_SET)) setPaperSize(other.paperSize);
    if (other.has(PRINTQUALITY_IS_SET)) setPrintQuality(other.printQuality);
    return this;
  }

  public static PrinterControl getOrCreatePrinterControl(PrinterProperties properties) {
    if (properties.getPrinterControl() == null) properties.setPrinterControl(new PrinterControl());
    return properties.getPrinterControl();
  }

  public void overrideInProperties(PrinterProperties properties) {
    getOrCreatePrinterControl(properties).overrideWith(this);
  }

  public PrinterProperties addToProperties(PrinterProperties properties) {
    PrinterProperties target = properties == null ? new PrinterProperties() : properties;
    target.setPrinterControl(this);
    return target;
  }

  boolean has(int flag) {
    return (valuesFlags & flag) != 0;
  }

  private static String nameOf(int value, int[] values, String[] names) {
    for (int i = 0; i < values.length; i++) if (values[i] == value) return names[i];
    return names[0];
  }
}
