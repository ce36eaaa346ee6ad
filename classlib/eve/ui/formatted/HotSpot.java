package eve.ui.formatted;

import eve.fx.Color;
import evemaker.ui.Theme;

/** A link. Its data is a PropertyList of the anchor's attributes. */
public class HotSpot extends TextFormatter {

  public static Color hotColor = Theme.ACCENT;
}
