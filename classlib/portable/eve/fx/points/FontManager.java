package eve.fx.points;

import eve.util.StringList;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Says which font of a document each of a program's font names stands for. */
public class FontManager {

  private static final String[] OBLIQUE_STYLES = { "", "-Bold", "-Oblique", "-BoldOblique" };

  public int firstChar = 32;
  public int lastChar = 255;

  private final Map<FontEntry, PointFontDescriptor> fonts = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private String defaultName;

  /** The fonts of a manager, for one document. */
  public final class ActiveFonts {

    private final IPointDocument document;

    protected ActiveFonts(IPointDocument document) {
      this.document = document;
    }

    public PointFont get(String name, int style, double size) {
      PointFontDescriptor descriptor = find(name, style);
      PointFont font = new PointFont(descriptor == null ? name : descriptor.font.getName(), style, size);
      if (document != null && descriptor != null) {
        descriptor.resolve(firstChar, lastChar);
        document.prepareFont(font, descriptor);
      }
      return font;
    }

    public PointFont get(FontEntry entry, double size) {
      return get(entry.getName(), entry.getBoldItalicStyle(), size);
    }

    public PointFont get(String name, int style, StringList lines, int width, int height) {
      return get(name, style, 1).changeSize(lines, width, height);
    }

    public PointFont get(FontEntry entry, StringList lines, int width, int height) {
      return get(entry.getName(), entry.getBoldItalicStyle(), lines, width, height);
    }
  }

  public static BufferedReader openAFMFile(String name) throws IOException {
    InputStream packed = ClassLoader.getSystemResourceAsStream(name);
    return new BufferedReader(
      new InputStreamReader(packed == null ? new FileInputStream(name) : packed, StandardCharsets.ISO_8859_1)
    );
  }

  public PointFontDescriptor addTrueType(String name, int style, String documentName, int flags, String localName) {
    PointFontDescriptor descriptor = new PointFontDescriptor(
      new PointFont(localName == null ? name : localName, style, 1),
      flags,
      documentName
    );
    fonts.put(new FontEntry().set(name, style), descriptor);
    return descriptor;
  }

  public PointFontDescriptor addType1(String name, int style, String documentName, int flags, String localName) {
    return addTrueType(name, style, documentName, flags | PointFontDescriptor.FLAG_TYPE_1, localName);
  }

  /** The suffixes are those of the plain, bold, italic and bold italic fonts. */
  public void addAllStylesTrueType(String name, String documentName, String[] suffixes, int flags, String localName) {
    String[] chosen = suffixes == null ? new String[] { "", ",Bold", ",Italic", ",BoldItalic" } : suffixes;
    for (int style = 0; style < chosen.length; style++) addTrueType(
      name,
      style,
      documentName + chosen[style],
      flags,
      localName
    );
  }

  public void addAllStylesType1(String name, String documentName, String[] suffixes, int flags, String localName) {
    String[] chosen = suffixes == null ? OBLIQUE_STYLES : suffixes;
    addAllStylesTrueType(name, documentName, chosen, flags | PointFontDescriptor.FLAG_TYPE_1, localName);
  }

  public void addSansSerif(String name) {
    addAllStylesType1(name, "Helvetica", null, 0, "Helvetica");
  }

  public void addCourier(String name) {
    addAllStylesType1(name, "Courier", null, PointFontDescriptor.FLAG_FIXED_PITCH, "Courier");
  }

  public void addTimes(String name) {
    addAllStylesType1(
      name,
      "Times",
      new String[] { "-Roman", "-Bold", "-Italic", "-BoldItalic" },
      PointFontDescriptor.FLAG_SERIF,
      "Times"
    );
  }

  public void makeAlias(String name, String alias) {
    aliases.put(alias, name);
  }

  public void makeDefault(String name) {
    defaultName = name;
  }

  public ActiveFonts assignTo(IPointDocument document) {
    return new ActiveFonts(document);
  }

  public ActiveFonts assignTo(PointGraphics g) {
    return assignTo(g.getPointDocument());
  }

  private PointFontDescriptor find(String name, int style) {
    PointFontDescriptor found = fonts.get(new FontEntry().set(aliases.getOrDefault(name, name), style));
    return found != null || defaultName == null ? found : fonts.get(new FontEntry().set(defaultName, style));
  }
}
