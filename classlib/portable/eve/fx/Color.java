package eve.fx;

/** A colour with opacity. It can be changed, so whatever keeps one copies it. */
public class Color {

  public static Color Black = new Color(0, 0, 0);
  public static Color DarkBlue = new Color(0, 0, 128);
  public static Color DarkGray = new Color(96, 96, 96);
  public static Color LightBlue = new Color(220, 220, 255);
  public static Color LightGray = new Color(192, 192, 192);
  public static Color LightGreen = new Color(220, 255, 220);
  public static Color LighterBlue = new Color(240, 240, 255);
  public static Color LighterGray = new Color(220, 220, 220);
  public static Color MediumBlue = new Color(128, 214, 255);
  public static final Color Null = absent();
  public static Color Pink = new Color(255, 220, 220);
  public static Color Red = new Color(255, 0, 0);
  public static Color Sand = new Color(217, 217, 195);
  public static Color White = new Color(255, 255, 255);

  private static boolean monochrome;
  private int argb;
  private boolean absent;

  public Color() {
    this(0, 0, 0);
  }

  public Color(int red, int green, int blue) {
    this(red, green, blue, 255);
  }

  public Color(int red, int green, int blue, int alpha) {
    argb = pack(red, green, blue, alpha);
  }

  private static Color absent() {
    Color color = new Color();
    color.absent = true;
    return color;
  }

  static int pack(int red, int green, int blue, int alpha) {
    return ((alpha & 255) << 24) | ((red & 255) << 16) | ((green & 255) << 8) | (blue & 255);
  }

  static Color of(int argb) {
    Color color = new Color();
    color.argb = argb;
    return color;
  }

  public static Color getCached() {
    return new Color();
  }

  public static Color getCached(int red, int green, int blue) {
    return new Color(red, green, blue);
  }

  public static Color getCached(Color other) {
    return other == null ? absent() : other.getCopy();
  }

  public static boolean isNull(Color color) {
    return color == null || color.absent;
  }

  public static boolean getMonochrome() {
    return monochrome;
  }

  public static void setMonochrome(boolean on) {
    monochrome = on;
  }

  /** Scratch objects are not pooled, so there is nothing to give back. */
  public void cache() {}

  public int getRed() {
    return (argb >> 16) & 255;
  }

  public int getGreen() {
    return (argb >> 8) & 255;
  }

  public int getBlue() {
    return argb & 255;
  }

  public int getAlpha() {
    return argb >>> 24;
  }

  public int toInt() {
    return argb;
  }

  public void fromInt(int argb) {
    this.argb = argb;
    absent = false;
  }

  public void set(int red, int green, int blue) {
    set(red, green, blue, 255);
  }

  public void set(int red, int green, int blue, int alpha) {
    fromInt(pack(red, green, blue, alpha));
  }

  public void set(Color other) {
    absent = isNull(other);
    if (other != null) argb = other.argb;
  }

  public boolean isNull() {
    return absent;
  }

  public void setNull(boolean absent) {
    this.absent = absent;
  }

  public Color getCopy() {
    Color copy = new Color();
    copy.set(this);
    return copy;
  }

  public Color toOpaque() {
    return getAlpha() == 255 ? this : of(argb | 0xff000000);
  }

  public boolean equals(Object other) {
    return other instanceof Color && ((Color) other).argb == argb && ((Color) other).absent == absent;
  }

  public int hashCode() {
    return argb;
  }

  public String toString() {
    return getRed() + ", " + getGreen() + ", " + getBlue();
  }
}
