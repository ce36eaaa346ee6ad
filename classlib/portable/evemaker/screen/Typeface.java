package evemaker.screen;

/** A font at one size. There is no kerning, so a text is as wide as its characters together. */
public abstract class Typeface {

  // The bundled font's, in ems. They serve for every font, so that layout is the same everywhere.
  private static final float ASCENT = 0.905f;
  private static final float DESCENT = 0.212f;
  private static final int CACHED_CHARACTERS = 0x180;

  public final float size;

  private final float[] advances = new float[CACHED_CHARACTERS];

  protected Typeface(float size) {
    this.size = size;
  }

  public final float ascent() {
    return size * ASCENT;
  }

  public final float descent() {
    return size * DESCENT;
  }

  public final float width(char character) {
    if (character >= CACHED_CHARACTERS) return measure(String.valueOf(character));
    if (advances[character] == 0) advances[character] = measure(String.valueOf(character));
    return advances[character];
  }

  public final float width(String text) {
    float total = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= CACHED_CHARACTERS) return measure(text);
      total += width(text.charAt(i));
    }
    return total;
  }

  protected abstract float measure(String text);
}
