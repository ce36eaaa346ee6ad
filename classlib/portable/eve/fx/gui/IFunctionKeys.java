package eve.fx.gui;

/** The codes of function keys. */
public interface IFunctionKeys {
  int APP0 = 75192;
  int APP1 = 75193;
  int APP10 = 75202;
  int APP11 = 75203;
  int APP12 = 75204;
  int APP13 = 75205;
  int APP14 = 75206;
  int APP15 = 75207;
  int APP2 = 75194;
  int APP3 = 75195;
  int APP4 = 75196;
  int APP5 = 75197;
  int APP6 = 75198;
  int APP7 = 75199;
  int APP8 = 75200;
  int APP9 = 75201;
  int F1 = 75192;
  int F10 = 75201;
  int F11 = 75202;
  int F12 = 75203;
  int F2 = 75193;
  int F3 = 75194;
  int F4 = 75195;
  int F5 = 75196;
  int F6 = 75197;
  int F7 = 75198;
  int F8 = 75199;
  int F9 = 75200;
}
