package eve.ui;

import eve.fx.IImage;
import evemaker.ui.Icons;
import evemaker.ui.Theme;

/** The buttons that a form can ask for, and the values with which it exits. */
public class FormBase extends CellPanel {

  public static final int BACKB = 16;
  public static final int CANCELB = 4;
  public static final int DEFCANCELB = 64;
  public static final int DEFOKB = 32;
  public static final String EXIT_IDBACK = "EXIT_IDBACK";
  public static final String EXIT_IDCANCEL = "EXIT_IDCANCEL";
  public static final String EXIT_IDNO = "EXIT_IDNO";
  public static final String EXIT_IDOK = "EXIT_IDOK";
  public static final String EXIT_IDYES = "EXIT_IDYES";
  public static final int IDBACK = 3;
  public static final int IDCANCEL = -1;
  public static final int IDNO = 2;
  public static final int IDOK = 1;
  public static final int IDYES = 1;
  public static final int MBB = 0x1000;
  public static final int MBNONE = 0x1000;
  public static final int MBOK = 4128;
  public static final int MBOKCANCEL = 4192;
  public static final int MBYESNO = 4099;
  public static final int MBYESNOCANCEL = 4163;
  public static final int NOB = 2;
  public static final int OKB = 8;
  public static final int YESB = 1;

  public static IImage close = Icons.glyph("cross", Theme.TEXT);
  public static IImage cross = Icons.glyph("cross", Theme.TEXT);
  public static IImage stop = Icons.glyph("stop", Theme.ACCENT);
  public static IImage tick = Icons.glyph("tick", Theme.ACCENT);
  public static IImage tools = Icons.glyph("options", Theme.ACCENT);

  public FormBase() {}
}
