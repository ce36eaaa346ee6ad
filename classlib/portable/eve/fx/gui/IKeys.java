package eve.fx.gui;

/** The codes of keys that type no character. */
public interface IKeys extends IFunctionKeys, IKeypadKeys, IEventModifiers {
  int ACTION = 76000;
  int ASYNC_IS_PRESSED = 0x8000;
  int ASYNC_WAS_PRESSED = 1;
  int BACKSPACE = 75011;
  int COMMAND = 75015;
  int DELETE = 75013;
  int DOWN = 75005;
  int END = 75003;
  int ENTER = 75009;
  int ESCAPE = 75012;
  int HELP = 75016;
  int HOME = 75002;
  int INSERT = 75008;
  int LEFT = 75006;
  int LEFT_MOUSE = 76001;
  int MENU = 75014;
  int MIDDLE_MOUSE = 76003;
  int NEXT_CONTROL = 75020;
  int NEXT_TAB = 75018;
  int PAGE_DOWN = 75001;
  int PAGE_UP = 75000;
  int PDA_CANCEL = 75017;
  int PEN = 76001;
  int PREV_CONTROL = 75021;
  int PREV_TAB = 75019;
  int RIGHT = 75007;
  int RIGHT_MOUSE = 76002;
  int SOFTKEY1 = 75022;
  int SOFTKEY2 = 75023;
  int TAB = 75010;
  int UP = 75004;
}
