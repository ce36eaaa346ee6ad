package sun.font;

public final class FontManagerFactory {

  private FontManagerFactory() {}

  public static FontManager getInstance() {
    return SunFontManager.getInstance();
  }
}
