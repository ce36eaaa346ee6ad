package evemaker.desktop.font;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The faces that a machine has, and the one that comes with the library. */
public final class InstalledFonts {

  /** What Java's logical fonts stand for. Each set of files is in the order of Font's styles, and the first that exists is used. */
  public enum Kind {
    SANS(
      "sans-serif",
      "DejaVuSans DejaVuSans-Bold DejaVuSans-Oblique DejaVuSans-BoldOblique",
      "arial arialbd ariali arialbi"
    ),
    SERIF(
      "serif",
      "DejaVuSerif DejaVuSerif-Bold DejaVuSerif-Italic DejaVuSerif-BoldItalic",
      "times timesbd timesi timesbi",
      liberation("Serif")
    ),
    MONO(
      "monospace",
      "DejaVuSansMono DejaVuSansMono-Bold DejaVuSansMono-Oblique DejaVuSansMono-BoldOblique",
      "cour courbd couri courbi",
      liberation("Mono")
    );

    private final String generic;
    private final String[] fileSets;

    Kind(String generic, String... fileSets) {
      this.generic = generic;
      this.fileSets = fileSets;
    }

    private static String liberation(String kind) {
      return "*-Regular *-Bold *-Italic *-BoldItalic".replace("*", "Liberation" + kind);
    }
  }

  public static final boolean IS_IN_PAGE = System.getProperty("os.name", "").equals("Browser");
  /** Where distributions put those files. Looking there spares most programs a search of every folder. */
  private static final String USUAL_FOLDERS =
    "truetype/dejavu dejavu dejavu-sans-fonts dejavu-serif-fonts dejavu-sans-mono-fonts TTF truetype truetype/liberation truetype/liberation2 liberation-serif liberation-mono .";
  private static final int DEEPEST_FOLDER = 5;

  private static final Face[] BUNDLED = new Face[2];
  private static List<Face> all;

  private InstalledFonts() {}

  /** It may lack the style's slant or weight. */
  public static Face logical(Kind kind, int style) {
    if (IS_IN_PAGE) return kind == Kind.SANS ? bundled(style) : fallback(kind, style);
    for (String fileSet : kind.fileSets) {
      for (String folder : USUAL_FOLDERS.split(" ")) {
        for (int nearest : new int[] { style, style & Font.BOLD }) {
          List<Face> faces = facesOf(new File(new File(systemFolder(), folder), fileSet.split(" ")[nearest] + ".ttf"));
          if (!faces.isEmpty()) return faces.get(0);
        }
      }
    }
    return bundled(style);
  }

  /** For the characters that a face lacks. */
  public static Face fallback(Kind kind, int style) {
    return new HostFace(kind.generic, style);
  }

  public static synchronized List<Face> all() {
    if (all != null) return all;
    all = new ArrayList<>();
    String home = System.getProperty("user.home");
    String[] folders = {
      systemFolder(),
      "/usr/local/share/fonts",
      home + "/.fonts",
      home + "/.local/share/fonts",
      home + "/AppData/Local/Microsoft/Windows/Fonts",
      "/Library/Fonts",
    };
    if (!IS_IN_PAGE) for (String folder : folders) addFolder(new File(folder), 0);
    if (all.isEmpty()) all.addAll(Arrays.asList(bundled(Font.PLAIN), bundled(Font.BOLD)));
    return all;
  }

  static synchronized Face bundled(int style) {
    int weight = style & Font.BOLD;
    if (BUNDLED[weight] != null) return BUNDLED[weight];
    String name = weight == 0 ? "/evemaker/screen/fonts/regular.ttf" : "/evemaker/screen/fonts/bold.ttf";
    try (InputStream in = InstalledFonts.class.getResourceAsStream(name)) {
      return (BUNDLED[weight] = FontFile.facesOf(null, in.readAllBytes()).get(0));
    } catch (IOException | FontFormatException unreadable) {
      throw new IllegalStateException("The bundled font cannot be read", unreadable);
    }
  }

  private static String systemFolder() {
    if (File.separatorChar == '\\') return System.getenv("SystemRoot") + "\\Fonts";
    return System.getProperty("os.name", "").startsWith("Mac") ? "/System/Library/Fonts" : "/usr/share/fonts";
  }

  private static void addFolder(File folder, int depth) {
    File[] files = depth < DEEPEST_FOLDER ? folder.listFiles() : null;
    if (files == null) return;
    Arrays.sort(files);
    for (File file : files) {
      String name = file.getName().toLowerCase(Locale.ROOT);
      if (name.endsWith(".ttf") || name.endsWith(".ttc")) all.addAll(facesOf(file));
      else addFolder(file, depth + 1);
    }
  }

  private static List<Face> facesOf(File file) {
    try {
      if (file.isFile()) return FontFile.facesOf(file, null);
    } catch (FontFormatException unusable) {
      // One such file must not hide the machine's other fonts.
    }
    return new ArrayList<>();
  }
}
