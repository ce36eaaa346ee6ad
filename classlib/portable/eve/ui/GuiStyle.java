package eve.ui;

/** The edges that controls ask for. All of them are drawn flat. */
public class GuiStyle implements UIConstants {

  public static final int STYLE_3D = 0;
  public static final int STYLE_ETCHED = 1;
  public static final int STYLE_PALM = 3;
  public static final int STYLE_SOFT = 2;

  public static int buttonEdge = EDGE_ETCHED | BF_BUTTON;
  public static int checkboxEdge = EDGE_ETCHED;
  public static boolean fadeInMenus;
  public static boolean globalDrawFlat;
  public static boolean globalPalmStyle;
  public static boolean globalSmallControls;
  public static int inputEdge = EDGE_ETCHED;
  public static int popupBeep = 5;
  public static int standardBorder = EDGE_ETCHED;
  public static int standardEdge = EDGE_ETCHED;

  public static void setStyle(int style) {
    boolean relief = style == STYLE_3D;
    standardEdge = standardBorder = relief ? EDGE_RAISED : EDGE_ETCHED;
    inputEdge = checkboxEdge = relief ? EDGE_SUNKEN : EDGE_ETCHED;
    buttonEdge = standardEdge | BF_BUTTON;
    globalPalmStyle = globalDrawFlat = style == STYLE_PALM;
  }
}
