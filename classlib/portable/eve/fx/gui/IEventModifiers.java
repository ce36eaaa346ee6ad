package eve.fx.gui;

/** The modifier bits of key and pen events. */
public interface IEventModifiers {
  int ALT = 1;
  int CONDITIONAL = 0x400;
  int CONTROL = 2;
  int FROM_INPUT_METHOD = 0x1000;
  int FROM_OTHER_WINDOW = 32;
  int INVISIBLE = 32;
  int MIDDLE_BUTTON = 16;
  int MULTICHARACTER = 0x200;
  int ONLY = 16;
  int POST_TO_BACK = 0x2000;
  int REPEATED = 0x100;
  int REPLACEMENT = 0x800;
  int RIGHT_BUTTON = 8;
  int SHIFT = 4;
  int SPECIAL = 8;
  int TRANSFERRED_PRESS = 64;
}
