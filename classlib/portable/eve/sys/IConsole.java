package eve.sys;

import java.io.Reader;
import java.io.Writer;

/** A window of text that a program writes to and reads from. */
public interface IConsole {
  int BUTTON_STOP = 1;
  int BUTTON_CLOSE = 2;
  int BUTTON_CLEAR = 4;
  int BUTTON_HIDE = 8;
  int OPTION_DONT_PUT_IN_WINDOW = 0x40000000;
  int OPTION_READ_ONLY = 0x80000000;

  Writer getWriter();

  Reader getReader();

  EventDispatcher getEventDispatcher();

  void doDefaultAction(Event event);

  void setVisible(boolean visible);

  void clear();

  void close();
}
