package eve.ui;

/** Border styles, with the constants of cells and controls. */
public interface UIConstants extends CellConstants, ControlConstants {
  int BDR_DOTTED = 64;
  int BDR_INNER = 12;
  int BDR_NOBORDER = 32;
  int BDR_OUTER = 3;
  int BDR_OUTLINE = 16;
  int BDR_RAISEDINNER = 4;
  int BDR_RAISEDOUTER = 1;
  int BDR_SUNKENINNER = 8;
  int BDR_SUNKENOUTER = 2;
  int BF_BOTTOM = 0x80000;
  int BF_BOTTOMLEFT = 0x90000;
  int BF_BOTTOMRIGHT = 0xc0000;
  int BF_BUTTON = 0x2000000;
  int BF_DIAGONAL = 0x100000;
  int BF_DIAGONAL_ENDBOTTOMLEFT = 0x190000;
  int BF_DIAGONAL_ENDBOTTOMRIGHT = 0x1c0000;
  int BF_DIAGONAL_ENDTOPLEFT = 0x130000;
  int BF_DIAGONAL_ENDTOPRIGHT = 0x160000;
  int BF_EXACT = 0x4000000;
  int BF_FLAT = 0x40000000;
  int BF_LEFT = 0x10000;
  int BF_MIDDLE = 0x8000000;
  int BF_MONO = 0x80000000;
  int BF_PALM = 0x20000000;
  int BF_RECT = 0xf0000;
  int BF_RIGHT = 0x40000;
  int BF_SOFT = 0x10000000;
  int BF_SQUARE = 0x1000000;
  int BF_TOP = 0x20000;
  int BF_TOPLEFT = 0x30000;
  int BF_TOPRIGHT = 0x60000;
  int EDGE_BUMP = 0xf0009;
  int EDGE_ETCHED = 0xf0006;
  int EDGE_RAISED = 0xf0005;
  int EDGE_SUNKEN = 0xf000a;
}
