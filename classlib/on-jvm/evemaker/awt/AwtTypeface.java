package evemaker.awt;

import evemaker.screen.Typeface;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/** An AWT font, and the system's one for characters that it lacks. */
final class AwtTypeface extends Typeface {

  private static final FontRenderContext FRACTIONAL = new FontRenderContext(null, true, true);

  private final Font font;
  private final Font fallback;

  AwtTypeface(Font font, Font fallback) {
    super(font.getSize2D());
    this.font = font;
    this.fallback = fallback;
  }

  Font fontFor(String text) {
    return font.canDisplayUpTo(text) < 0 ? font : fallback;
  }

  protected float measure(String text) {
    return (float) fontFor(text).getStringBounds(text, FRACTIONAL).getWidth();
  }
}
