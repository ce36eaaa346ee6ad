package eve.ui;

import eve.fx.gui.IKeys;
import eve.sys.TimerProc;
import eve.ui.event.KeyEvent;
import java.util.Vector;

/** Changes keys before a text control gets them. A cycled key gives its next character each time, as on a telephone. */
public class InputMethod implements TimerProc {

  /** The character that the next press of the same key would replace. */
  protected KeyEvent conditionalKey;
  /** A long[] for each key: its code, and then each key that it gives, with the modifiers in the upper half. */
  public Vector cycledKeys;
  public int keyTime = 500;
  protected int lastKeyPress;

  private int position;
  private Object timer;

  public InputMethod() {}

  public void addCycledKeys(int key, String characters) {
    long[] given = new long[characters.length()];
    for (int i = 0; i < given.length; i++) given[i] = characters.charAt(i);
    addCycledKeys(key, given);
  }

  public void addCycledKeys(int key, long[] given) {
    long[] cycle = new long[given.length + 1];
    cycle[0] = key;
    System.arraycopy(given, 0, cycle, 1, given.length);
    if (cycledKeys == null) cycledKeys = new Vector();
    cycledKeys.add(cycle);
  }

  public void clearCycledKeys() {
    cycledKeys = null;
    cancelConditionalKey();
  }

  /** Returns the key that the control is to get, or null for none. */
  public KeyEvent handleKey(KeyEvent event) {
    return event.type == KeyEvent.KEY_PRESS ? handleKeyPress(event, (Control) event.target) : event;
  }

  protected KeyEvent handleKeyPress(KeyEvent event, Control target) {
    KeyEvent cycled = checkCycledKeys(event);
    lastKeyPress = event.key;
    if (cycled == null) cancelConditionalKey();
    return cycled == null ? event : cycled;
  }

  /** Null if the key is not cycled. */
  protected synchronized KeyEvent checkCycledKeys(KeyEvent event) {
    for (int i = 0; cycledKeys != null && i < cycledKeys.size(); i++) {
      long[] cycle = (long[]) cycledKeys.get(i);
      if (cycle[0] != event.key || cycle.length == 1) continue;
      boolean replaces = getLastCycledKey(event) != null;
      position = replaces ? (position + 1) % (cycle.length - 1) : 0;
      long next = modifyCycledKey(event, (int) cycle[position + 1], (int) (cycle[position + 1] >>> 32));
      KeyEvent made = makeCycledKeyEvent(event, (int) next, (int) (next >>> 32) | (replaces ? IKeys.REPLACEMENT : 0));
      timeConditionalKey(made, keyTime);
      return made;
    }
    return null;
  }

  /** What this key gave last, if pressing it replaces that; else null. */
  protected KeyEvent getLastCycledKey(KeyEvent event) {
    return conditionalKey != null && lastKeyPress == event.key && conditionalKey.target == event.target
      ? conditionalKey
      : null;
  }

  /** A hook: returns the key to give, with its modifiers in the upper half. */
  protected long modifyCycledKey(KeyEvent source, int key, int modifiers) {
    return ((long) modifiers << 32) | (key & 0xffffffffL);
  }

  protected KeyEvent makeCycledKeyEvent(KeyEvent source, int key, int modifiers) {
    KeyEvent made = makeKeyEvent(source, key, modifiers | IKeys.CONDITIONAL);
    made.textReplacement = (modifiers & IKeys.REPLACEMENT) != 0 ? 1 : 0;
    return made;
  }

  protected KeyEvent makeKeyEvent(KeyEvent source, int key, int modifiers) {
    KeyEvent made = new KeyEvent();
    made.target = source.target;
    made.window = source.window;
    made.timeStamp = source.timeStamp;
    made.key = key;
    made.modifiers = modifiers | IKeys.FROM_INPUT_METHOD;
    return made;
  }

  /** Sends a key of this method's making to its control, in the window's thread. */
  protected void dispatch(KeyEvent event) {
    ((Control) event.target).postInWindowThread(event);
  }

  protected synchronized void timeConditionalKey(KeyEvent event, int millis) {
    conditionalKey = event;
    timer = eve.sys.Timer.requestTick(this, millis);
  }

  protected synchronized void cancelConditionalKey() {
    Object target = conditionalKey == null ? null : conditionalKey.target;
    conditionalKey = null;
    if (target instanceof EditControl) ((Control) target).inWindowThread(((EditControl) target)::keepConditionalChar);
  }

  public synchronized void ticked(Object expired, long elapsed) {
    if (expired == timer) cancelConditionalKey();
  }
}
