package eve.fx.gui;

/** The codes of a phone's keypad. */
public interface IKeypadKeys {
  int KEYPAD_0 = 75300;
  int KEYPAD_1 = 75301;
  int KEYPAD_2 = 75302;
  int KEYPAD_3 = 75303;
  int KEYPAD_4 = 75304;
  int KEYPAD_5 = 75305;
  int KEYPAD_6 = 75306;
  int KEYPAD_7 = 75307;
  int KEYPAD_8 = 75308;
  int KEYPAD_9 = 75309;
  int KEYPAD_DEL = 75330;
  int KEYPAD_DIVIDE = 75314;
  int KEYPAD_DOWN = 75322;
  int KEYPAD_END = 75321;
  int KEYPAD_ENTER = 75315;
  int KEYPAD_HOME = 75327;
  int KEYPAD_INS = 75320;
  int KEYPAD_LEFT = 75324;
  int KEYPAD_MINUS = 75312;
  int KEYPAD_PAGE_DOWN = 75323;
  int KEYPAD_PAGE_UP = 75329;
  int KEYPAD_PLUS = 75311;
  int KEYPAD_POINT = 75310;
  int KEYPAD_RIGHT = 75326;
  int KEYPAD_TIMES = 75313;
  int KEYPAD_UP = 75328;
}
