package eve.fx;

import evemaker.screen.Outline;
import evemaker.screen.Stroke;
import evemaker.screen.Surface;

/** Draws the pictures that programs load from the library by name. */
final class LibraryIcons {

  private static final int GRID = 16;
  private static final String COLOR_NAMES = "kbgryw";
  private static final int[] COLORS = { 0xff4a5563, 0xff2f6fde, 0xff2e9e4f, 0xffd63b3b, 0xfff2c14e, 0xffffffff };
  private static final String PAGE = "wF 3 1 10 1 13 4 13 14 3 14;kP 3 1 10 1 13 4 13 14 3 14;";
  private static final String FOLDER = "yF 1 3 6 3 8 5 14 5 14 13 1 13;kP 1 3 6 3 8 5 14 5 14 13 1 13;";
  private static final String DISK = "bF 2 2 12 2 14 4 14 14 2 14;wF 5 2 10 2 10 6 5 6;wF 4 9 12 9 12 13 4 13;";
  private static final String FRAME = "wF 1 2 14 2 14 13 1 13;kP 1 2 14 2 14 13 1 13;";
  private static final String POINTER = "wF 1 1 7 7 1 9;kP 1 1 7 7 1 9;";

  private LibraryIcons() {}

  /** Shapes on a grid of 16: a colour, then Fill, Polygon, Line, Thick line, Disc or Circle, then coordinates. */
  private static String shapes(String name) {
    switch (name) {
      case "tick":
      case "check":
      case "roundcheck":
        return "gT 2 8 6 12 13 3";
      case "cross":
      case "delete":
        return "rT 3 3 12 12;rT 12 3 3 12";
      case "stop":
        return "rF 5 1 10 1 14 5 14 10 10 14 5 14 1 10 1 5;wT 5 7.5 10 7.5";
      case "exit":
        return "kL 8 2 2 2 2 13 8 13;rT 6 7.5 13 7.5;rT 10 4 13.5 7.5 10 11";
      case "leftarrow":
      case "leftscroll":
      case "backkey":
        return "bT 13 7.5 3 7.5;bT 7 3 2.5 7.5 7 12";
      case "rightarrow":
      case "tabkey":
        return "bT 2 7.5 12 7.5;bT 8 3 12.5 7.5 8 12";
      case "uparrow":
      case "shiftkey":
        return "bT 7.5 13 7.5 3;bT 3 7 7.5 2.5 12 7";
      case "downarrow":
      case "hidekey":
        return "bT 7.5 2 7.5 12;bT 3 8 7.5 12.5 12 8";
      case "toparrow":
      case "capslockkey":
        return "bT 3 2 12 2;bT 7.5 13 7.5 6;bT 4 9 7.5 5.5 11 9";
      case "bottomarrow":
        return "bT 3 13 12 13;bT 7.5 2 7.5 9;bT 4 6 7.5 9.5 11 6";
      case "enterkey":
        return "kT 13 3 13 9 3 9;kT 6 6 3 9 6 12";
      case "leftright":
      case "leftrightcursor":
        return "kF 0 7.5 6 3 6 12;kF 15 7.5 9 3 9 12";
      case "updown":
      case "updowncursor":
        return "kF 7.5 0 3 6 12 6;kF 7.5 15 3 9 12 9";
      case "closedfolder":
        return FOLDER;
      case "openfolder":
      case "open":
      case "choosefile":
        return FOLDER + "wF 4 8 15 8 13 13 1 13;kP 4 8 15 8 13 13 1 13";
      case "folderup":
        return FOLDER + "kL 8 11 8 7;kL 6 9 8 7 10 9";
      case "newfolder":
        return FOLDER + "kL 8 7 8 11;kL 6 9 10 9";
      case "page":
        return PAGE;
      case "new":
        return PAGE + "gL 8 6 8 12;gL 5 9 11 9";
      case "text":
        return PAGE + "kL 5 6 11 6;kL 5 8 11 8;kL 5 10 11 10;kL 5 12 9 12";
      case "zip":
        return PAGE + "yT 7.5 2 7.5 8;kP 6 9 9 9 9 12 6 12";
      case "save":
        return DISK;
      case "saveas":
        return DISK + "yT 14 7 8 13";
      case "copy":
        return "kP 2 1 9 1 9 11 2 11;wF 6 4 13 4 13 14 6 14;bP 6 4 13 4 13 14 6 14";
      case "cut":
        return "kL 4 1 10 10;kL 11 1 5 10;bC 4 12 2;bC 11 12 2";
      case "paste":
        return "yF 2 2 11 2 11 13 2 13;kP 2 2 11 2 11 13 2 13;kT 5 2 8 2;wF 7 6 14 6 14 14 7 14;kP 7 6 14 6 14 14 7 14";
      case "edit":
      case "pencil":
        return "yF 11 1 14 4 5 13 1 14 2 10;kP 11 1 14 4 5 13 1 14 2 10";
      case "font":
        return "kT 3 13 7.5 2 12 13;kT 5 10 10 10";
      case "image":
        return FRAME + "gF 2 12 6 6 9 10 11 8 13 12;yD 11 5 1.5";
      case "web":
        return "bC 7.5 7.5 6.5;bL 1 7.5 14 7.5;bP 7.5 1 10.5 5 10.5 10 7.5 14 4.5 10 4.5 5";
      case "options":
      case "config":
        return "kL 1 3 14 3;kL 1 8 14 8;kL 1 13 14 13;bD 5 3 2;bD 11 8 2;bD 7 13 2";
      case "reload":
      case "evesync":
        return "gT 13 10 10 13 5 13 2 10 2 5 5 2 10 2 12 4;gF 14 1 14 7 8 7";
      case "wait":
      case "busycursor":
        return "yF 4 14 7.5 9 11 14;kP 3 1 12 1 8 7.5 12 14 3 14 7 7.5";
      case "computer":
        return "bF 1 2 14 2 14 10 1 10;kP 1 2 14 2 14 10 1 10;kT 4 13 11 13";
      case "drive":
        return "wF 1 6 14 6 14 12 1 12;kP 1 6 14 6 14 12 1 12;gD 11 9 1";
      case "handheld":
      case "palm":
        return "kP 4 1 11 1 11 14 4 14;bF 5 2 10 2 10 11 5 11";
      case "program":
        return FRAME + "bF 1 2 14 2 14 5 1 5";
      case "menu":
      case "listview":
        return "kT 2 3 13 3;kT 2 7.5 13 7.5;kT 2 12 13 12";
      case "detailview":
        return FRAME + "kL 1 6 14 6;kL 1 10 14 10;kL 6 2 6 13";
      case "wideview":
        return FRAME + "kL 3 6 6 6;kL 9 6 12 6;kL 3 9 6 9;kL 9 9 12 9";
      case "roundbox":
        return "wD 7.5 7.5 7;kC 7.5 7.5 7";
      case "resizeframe":
        return "kL 2 14 14 2;kL 8 14 14 8";
      case "eve":
      case "evebig":
      case "ewe":
      case "ewebig":
        return "bD 7.5 7.5 7.5;wF 5.5 4 11.5 7.5 5.5 11";
      default:
        return name.endsWith("cursor") ? POINTER : "kP 2 2 13 2 13 13 2 13;kD 7.5 7.5 1.5";
    }
  }

  private static int sizeOf(String name, int number) {
    if (name.equals("tick") || name.equals("cross")) return 14;
    if (name.equals("resizeframe")) return 9;
    if (name.equals("config")) return 15;
    if (name.endsWith("big") || name.endsWith("cursor")) return 32;
    return number >= 8 && number <= 256 ? number : GRID;
  }

  static Surface draw(String fileName) {
    String name = fileName.toLowerCase().replace("small", "");
    int dot = name.lastIndexOf('.');
    if (dot >= 0) name = name.substring(0, dot);
    boolean doubled = name.endsWith("-x2");
    if (doubled) name = name.substring(0, name.length() - 3);
    int end = name.length();
    while (end > Math.max(0, name.length() - 3) && Character.isDigit(name.charAt(end - 1))) end--;
    int number = end == name.length() ? 0 : Integer.parseInt(name.substring(end));
    name = name.substring(0, end);
    int size = sizeOf(name, number) * (doubled ? 2 : 1);
    int width = name.equals("leftright") ? 9 : name.equals("updown") ? 17 : size;
    int height = name.equals("leftright") ? 17 : name.equals("updown") ? 9 : size;
    Surface surface = Surfaces.create(width, height);
    surface.setTransform((double) width / GRID, 0, 0, (double) height / GRID, 0, 0);
    for (String shape : shapes(name).split(";")) drawShape(surface, shape.split(" "));
    return surface;
  }

  private static void drawShape(Surface surface, String[] words) {
    int argb = COLORS[COLOR_NAMES.indexOf(words[0].charAt(0))];
    char kind = words[0].charAt(1);
    Polyline line = new Polyline();
    if (kind == 'C' || kind == 'D') {
      float radius = Float.parseFloat(words[3]);
      line.arc(
        Float.parseFloat(words[1]) - radius,
        Float.parseFloat(words[2]) - radius,
        2 * radius,
        2 * radius,
        0,
        360
      );
    } else {
      for (int i = 1; i < words.length; i += 2) line.add(Float.parseFloat(words[i]), Float.parseFloat(words[i + 1]));
    }
    Outline outline = line.toOutline(0.5f, kind != 'L' && kind != 'T');
    if (kind == 'F' || kind == 'D') {
      surface.fill(outline, false, argb);
      return;
    }
    Stroke stroke = new Stroke();
    stroke.width = kind == 'T' ? 2 : 1;
    stroke.cap = Stroke.CAP_ROUND;
    stroke.join = Stroke.JOIN_ROUND;
    surface.stroke(outline, stroke, argb);
  }
}
