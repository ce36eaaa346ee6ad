package evemaker.screen;

import eve.io.StreamUtils;
import eve.util.mString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The name and the icon by which a desktop knows the application. A build packs them as resources. */
public final class Identity {

  private static final String FOLDER = "META-INF/application/";
  private static final int ICON_SIZE = 32;

  /** Stands for the starting class where main was called directly, and nothing has noted that. */
  public static volatile String formClass = "Eve";
  private static String name;
  private static Surface icon;

  private Identity() {}

  /** The program's name, or else that of the class that it starts from. */
  public static synchronized String name() {
    if (name != null) return name;
    byte[] packed = resource(FOLDER + "name.txt");
    String start = System.getProperty("evemaker.startingClass", formClass);
    name =
      packed != null ? new String(packed, StandardCharsets.UTF_8).trim() : start.substring(start.lastIndexOf('.') + 1);
    return name;
  }

  /** Null leaves a window on Windows the icon of its executable. */
  public static synchronized Surface icon() {
    if (icon != null) return icon;
    byte[] packed = resource(FOLDER + "icon.png");
    if (packed == null) packed = installIcon();
    if (packed != null) icon = Platform.get().decodeImage(packed);
    if (icon == null && java.io.File.separatorChar == '/') icon = plainIcon();
    return icon;
  }

  /** The picture that an archive's install file names. */
  private static byte[] installIcon() {
    byte[] install = resource("_install_.txt");
    for (String line : mString.split(install == null ? "" : new String(install, StandardCharsets.UTF_8), '\n')) {
      if (line.startsWith("Icon=")) return resource(line.substring("Icon=".length()).trim() + ".png");
    }
    return null;
  }

  /** A small window. */
  private static Surface plainIcon() {
    Surface drawn = Platform.get().newSurface(ICON_SIZE, ICON_SIZE);
    drawn.fillRect(2, 4, 28, 24, 0xff1f6fd6);
    drawn.fillRect(4, 11, 24, 15, 0xffffffff);
    return drawn;
  }

  /** Null if there is none, or if it cannot be read. */
  public static byte[] resource(String path) {
    try (InputStream in = ClassLoader.getSystemResourceAsStream(path)) {
      return in == null ? null : StreamUtils.readAllBytes(null, in, null).toBytes();
    } catch (IOException unreadable) {
      return null;
    }
  }
}
