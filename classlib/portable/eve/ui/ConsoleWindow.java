package eve.ui;

import eve.sys.Event;
import eve.sys.EventDispatcher;
import eve.sys.IConsole;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;

/** A Console with buttons, as an IConsole. A button dispatches an event whose type is the button's flag. */
final class ConsoleWindow extends Form implements IConsole {

  /** In the order of their flags. */
  private static final String[] BUTTONS = { "Stop", "Close", "Clear", "Hide" };

  private final Console console = new Console();
  private final EventDispatcher dispatcher = new EventDispatcher();
  private final boolean hasOwnWindow;

  ConsoleWindow(String title, int options, int maxLines) {
    this.title = title;
    hasOwnWindow = (options & OPTION_DONT_PUT_IN_WINDOW) == 0;
    console.maxLines = maxLines;
    console.localEcho = true;
    if ((options & OPTION_READ_ONLY) != 0) console.setAsStaticDisplay(true);
    addLast(new ScrollBarPanel(console));
    ButtonBar bar = (ButtonBar) addLast(new ButtonBar(), HSTRETCH);
    for (int i = 0; i < BUTTONS.length; i++) {
      if ((options & (1 << i)) != 0) bar.add(BUTTONS[i]);
    }
  }

  public boolean handleAction(String action) {
    int index = Arrays.asList(BUTTONS).indexOf(action);
    if (index < 0) return super.handleAction(action);
    Event event = new Event();
    event.type = 1 << index;
    event.target = this;
    if (dispatcher.isEmpty()) {
      doDefaultAction(event);
    } else {
      dispatcher.dispatch(event);
    }
    return true;
  }

  public void doDefaultAction(Event event) {
    if (event.type == BUTTON_STOP) console.closeIO();
    if (event.type == BUTTON_CLOSE) close();
    if (event.type == BUTTON_CLEAR) clear();
    if (event.type == BUTTON_HIDE) setVisible(false);
  }

  public void setVisible(boolean visible) {
    if (!hasOwnWindow) {
      setHidden(!visible, true);
    } else if (visible) {
      show();
    } else {
      close(IDCANCEL);
    }
  }

  public void clear() {
    console.clear(true);
  }

  public void close() {
    setVisible(false);
    console.closeIO();
    dispatcher.close();
  }

  public EventDispatcher getEventDispatcher() {
    return dispatcher;
  }

  public Reader getReader() {
    return console.getReader();
  }

  public Writer getWriter() {
    return console.getWriter();
  }
}
