package evemaker.ui;

import eve.fx.Color;
import eve.fx.IImage;

/** The small marks that controls draw on themselves. */
public final class Icons {

  private static final int SIZE = 16;

  private Icons() {}

  /** The name is up, down, left, right, tick, cross, stop, options, keyboard, grip or ring. */
  public static IImage glyph(String name, Color color) {
    return new Icon(strokes(name), color, SIZE);
  }

  private static String strokes(String name) {
    switch (name) {
      case "up":
        return "4986c9";
      case "down":
        return "468ac6";
      case "left":
        return "94589c";
      case "right":
        return "64a86c";
      case "tick":
        return "386bc4";
      case "cross":
        return "44bb b44b";
      case "stop":
        return "51a1e5eaae5e1a1551 55aa a55a";
      case "options":
        return "24d4 28d8 2cdc 5256 a6aa 6a6e";
      case "keyboard":
        return "14e4ec1c14 4647 7677 b6b7 5aaa";
      case "grip":
        return "6ee6 aeea";
      case "ring":
        return "51a1e5eaae5e1a1551";
      default:
        throw new IllegalArgumentException("There is no mark called " + name);
    }
  }
}
