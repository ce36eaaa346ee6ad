package sun.font;

import evemaker.desktop.font.Face;
import evemaker.desktop.font.FontFile;
import evemaker.desktop.font.InstalledFonts;
import evemaker.desktop.font.InstalledFonts.Kind;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.swing.plaf.FontUIResource;

/** Finds fonts by name. The JDK asks for it by this name as well as by its interface. */
public final class SunFontManager implements FontManagerForSGE {

  private static final String[] LOGICAL_NAMES = {
    Font.DIALOG,
    Font.SANS_SERIF,
    Font.SERIF,
    Font.MONOSPACED,
    Font.DIALOG_INPUT,
  };
  private static final Kind[] LOGICAL_KINDS = { Kind.SANS, Kind.SANS, Kind.SERIF, Kind.MONO, Kind.MONO };
  /** The names of Java 1.0, in the same order. */
  private static final String[] OLD_NAMES = { "default", "helvetica", "timesroman", "courier", "dialoginput" };
  private static final SunFontManager INSTANCE = new SunFontManager();

  private final Map<String, Font2D> found = new HashMap<>();
  private final Font2D[] logicalFonts = new Font2D[4 * LOGICAL_NAMES.length];
  private final List<Face> registered = new ArrayList<>();

  public static SunFontManager getInstance() {
    return INSTANCE;
  }

  public boolean usingAlternateCompositeFonts() {
    return false;
  }

  public boolean usePlatformFontMetrics() {
    return false;
  }

  /** Nimbus asks for its font so, by a logical name. */
  public FontUIResource getFontConfigFUIR(String family, int style, int size) {
    return new FontUIResource(family, style, size);
  }

  public synchronized Font2D findFont2D(String name, int style, int fallback) {
    String key = name.toLowerCase(Locale.ROOT);
    if (!found.containsKey(style + key)) found.put(style + key, search(key, style));
    Font2D font = found.get(style + key);
    return font != null || fallback == NO_FALLBACK ? font : logical(0, style);
  }

  private Font2D search(String name, int style) {
    for (int i = 0; i < LOGICAL_NAMES.length; i++) {
      String family = LOGICAL_NAMES[i].toLowerCase(Locale.ROOT);
      if (name.equals(family) || name.equals(OLD_NAMES[i])) return logical(i, style);
      if (!name.startsWith(family + ".")) continue;
      return logical(i, style | (name.contains(".bold") ? Font.BOLD : 0) | (name.endsWith("italic") ? Font.ITALIC : 0));
    }
    Face own = nearest(registered, name, style);
    if (own != null) return new OutlineFont(own, null);
    Face installed = nearest(InstalledFonts.all(), name, style);
    if (installed != null) return new OutlineFont(installed, InstalledFonts.fallback(Kind.SANS, style));
    // A page sees none of the machine's fonts, and a program that names one of these counts on its kind.
    if (InstalledFonts.IS_IN_PAGE && name.matches(".*(mono|courier|consol|menlo|monaco|typewriter).*")) return logical(
      3,
      style
    );
    return InstalledFonts.IS_IN_PAGE && name.matches("times.*|georgia|.*(?<!sans) serif") ? logical(2, style) : null;
  }

  /** Of the family, the face with most of the style and nothing beyond it. */
  private static Face nearest(List<Face> faces, String name, int style) {
    Face best = null;
    int bestRank = -1;
    for (Face face : faces) {
      boolean isNamed = face.fullName.equalsIgnoreCase(name) || face.postScriptName.equalsIgnoreCase(name);
      if (!isNamed && !face.family.equalsIgnoreCase(name)) continue;
      int rank = (face.style & ~style) != 0 ? 0 : 2 + 2 * face.style;
      if (isNamed) rank++;
      if (rank <= bestRank) continue;
      best = face;
      bestRank = rank;
    }
    return best;
  }

  private Font2D logical(int index, int style) {
    int at = 4 * index + style;
    if (logicalFonts[at] == null) logicalFonts[at] = new OutlineFont(LOGICAL_NAMES[index], LOGICAL_KINDS[index], style);
    return logicalFonts[at];
  }

  public Font2D[] createFont2D(File file, int format, boolean takesAll, boolean isCopy, CreatedFontTracker tracker)
    throws FontFormatException {
    try (InputStream in = new FileInputStream(file)) {
      if (format != Font.TRUETYPE_FONT) throw new FontFormatException("Type 1 fonts are not supported");
      List<Face> faces = FontFile.facesOf(null, in.readAllBytes());
      Font2D[] fonts = new Font2D[takesAll ? faces.size() : 1];
      for (int i = 0; i < fonts.length; i++) {
        faces.get(i).metrics();
        fonts[i] = new OutlineFont(faces.get(i), null);
      }
      return fonts;
    } catch (IOException | IndexOutOfBoundsException unreadable) {
      throw new FontFormatException("The font is damaged or cannot be read");
    } finally {
      if (isCopy) file.delete();
    }
  }

  public synchronized boolean registerFont(Font font) {
    if (!FontAccess.getFontAccess().isCreatedFont(font)) return false;
    Face face = ((OutlineFont) FontUtilities.getFont2D(font)).face;
    for (Face other : faces()) if (other.fullName.equalsIgnoreCase(face.fullName)) return false;
    found.clear();
    return registered.add(face);
  }

  public synchronized void deRegisterBadFont(Font2D font) {
    if (registered.remove(((OutlineFont) font).face)) found.clear();
  }

  /** Only the JDK's own composite fonts have another style to change to. */
  public Font2DHandle getNewComposite(String family, int style, Font2DHandle handle) {
    return handle;
  }

  // As their specification says, these three do nothing where the configuration offers no choice.

  public void preferLocaleFonts() {}

  public void preferProportionalFonts() {}

  public void useAlternateFontforJALocales() {}

  /** The registered fonts are among the installed ones. */
  public Font[] getCreatedFonts() {
    return null;
  }

  public TreeMap<String, String> getCreatedFontFamilyNames() {
    return null;
  }

  public synchronized Font[] getAllInstalledFonts() {
    TreeMap<String, Font> fonts = new TreeMap<>();
    for (Face face : faces()) fonts.put(face.fullName, new Font(face.fullName, Font.PLAIN, 1));
    for (String family : LOGICAL_NAMES) {
      for (String style : ".plain .bold .italic .bolditalic".split(" "))
        fonts.put(family + style, new Font(family + style, Font.PLAIN, 1));
    }
    return fonts.values().toArray(new Font[0]);
  }

  public synchronized String[] getInstalledFontFamilyNames(Locale locale) {
    TreeMap<String, String> families = new TreeMap<>();
    for (String family : LOGICAL_NAMES) families.put(family.toLowerCase(Locale.ROOT), family);
    for (Face face : faces()) families.put(face.family.toLowerCase(Locale.ROOT), face.family);
    return families.values().toArray(new String[0]);
  }

  private List<Face> faces() {
    List<Face> faces = new ArrayList<>(InstalledFonts.all());
    faces.addAll(registered);
    return faces;
  }
}
