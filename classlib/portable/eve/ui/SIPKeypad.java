package eve.ui;

import eve.fx.Color;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.Metrics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.event.KeyEvent;
import evemaker.ui.Icons;
import evemaker.ui.Theme;
import java.util.HashMap;

/** Keys on the screen that type into the control with the focus. A key without a code changes to the set that it shows. */
public class SIPKeypad extends Canvas {

  private static final String LOWER = "abc";
  private static final String UPPER = "ABC";
  private static final String SYMBOLS = "123";
  private static final int KEY_WIDTH = 24;
  private static final int KEY_HEIGHT = 26;

  private final HashMap<String, SIPKeypadKeys> sets = new HashMap<>();
  private SIPKeypadKeys shown = new SIPKeypadKeys(0);
  private int lit = -1;

  /** Without keys, for a subclass to add its own. */
  protected SIPKeypad() {
    modify(NoFocus | KeepSIP | AlwaysEnabled, 0);
  }

  /** A keyboard of letters, digits and punctuation, whatever the type. */
  public SIPKeypad(int type) {
    this();
    addKeySet(LOWER, keyboard("qwertyuiopasdfghjkl'zxcvbnm", UPPER, SYMBOLS));
    addKeySet(UPPER, keyboard("QWERTYUIOPASDFGHJKL\"ZXCVBNM", LOWER, SYMBOLS));
    addKeySet(SYMBOLS, keyboard("1234567890-+*/=()@&%!?:;_\\#", UPPER, LOWER));
    setKeys(LOWER);
  }

  private static SIPKeypadKeys keyboard(String characters, String shifted, String other) {
    SIPKeypadKeys keys = new SIPKeypadKeys(characters.length() + 7);
    addKeys(keys, characters.substring(0, 10), 0, 0);
    addKeys(keys, characters.substring(10, 20), 0, 1);
    addKeys(keys, characters.substring(20), 3, 2);
    addKey(keys, 0, shifted, 0, 2, 3);
    addKey(keys, IKeys.BACKSPACE, Icons.glyph("left", Theme.TEXT), 17, 2, 3);
    addKey(keys, 0, other, 0, 3, 3);
    addKeys(keys, ",", 3, 3);
    addKey(keys, ' ', null, 5, 3, 9);
    addKeys(keys, ".", 14, 3);
    addKey(keys, IKeys.ENTER, "Enter", 16, 3, 4);
    return keys;
  }

  private static void addKeys(SIPKeypadKeys keys, String characters, int column, int row) {
    for (int i = 0; i < characters.length(); i++) addKey(keys, characters.charAt(i), null, column + 2 * i, row, 2);
  }

  /** The column and the width count halves of a letter's key. */
  private static void addKey(SIPKeypadKeys keys, int code, Object display, int column, int row, int width) {
    int index = keys.keyCount++;
    keys.addRow(index, 1, (column * KEY_WIDTH) / 2, row * KEY_HEIGHT, (width * KEY_WIDTH) / 2, KEY_HEIGHT);
    keys.keys[index] = code;
    keys.displays[index] = display;
  }

  public void addKeySet(String name, SIPKeypadKeys keys) {
    sets.put(name, keys);
  }

  public boolean setKeys(String name) {
    if (sets.containsKey(name)) setKeys(sets.get(name));
    return sets.containsKey(name);
  }

  public void setKeys(SIPKeypadKeys keys) {
    shown = keys;
    lit = -1;
    modify(0, CalculatedSizes);
    repaintNow();
  }

  protected void calculateSizes() {
    preferredWidth = preferredHeight = 1;
    for (int at = 0; at < 4 * shown.keyCount; at += 4) {
      preferredWidth = Math.max(preferredWidth, shown.rects[at] + shown.rects[at + 2]);
      preferredHeight = Math.max(preferredHeight, shown.rects[at + 1] + shown.rects[at + 3]);
    }
  }

  /** The keys are stretched to the pad's width. */
  private Rect placeOf(int key) {
    getPreferredSize(null);
    short[] rects = shown.rects;
    int left = (rects[4 * key] * width) / preferredWidth;
    int right = ((rects[4 * key] + rects[4 * key + 2]) * width) / preferredWidth;
    return new Rect(left, rects[4 * key + 1], right - left, rects[4 * key + 3]);
  }

  public void doPaint(Graphics g, Rect area) {
    Theme.fill(g, 0, 0, width, height, Theme.BORDER);
    FontMetrics metrics = getFontMetrics();
    for (int key = 0; key < shown.keyCount; key++) {
      Rect place = placeOf(key);
      Object face = shown.displays[key];
      Color paper = key == lit ? Theme.SELECTION : face == null ? Theme.PAGE : Theme.TRACK;
      Theme.box(g, place.x + 1, place.y + 2, place.width - 2, place.height - 2, paper, null);
      g.setColor(Theme.TEXT);
      if (face instanceof IImage) {
        Metrics.drawImage(g, (IImage) face, 0, place, CENTER);
      } else {
        String[] label = { face == null ? String.valueOf((char) shown.keys[key]) : face.toString() };
        Metrics.drawText(g, metrics, label, place, CENTER, CENTER);
      }
    }
  }

  protected void flashKey(int key, boolean on) {
    lit = on ? key : -1;
    repaintNow(null, placeOf(key));
  }

  public void penPressed(Point point) {
    for (int key = 0; key < shown.keyCount; key++) {
      if (!placeOf(key).isIn(point.x, point.y)) continue;
      flashKey(key, true);
      keyPressed(key);
      return;
    }
  }

  public void penReleased(Point point) {
    if (lit >= 0) flashKey(lit, false);
  }

  protected void keyPressed(int key) {
    if (shown.keys[key] == 0) {
      setKeys(String.valueOf(shown.displays[key]));
      return;
    }
    for (int type : new int[] { KeyEvent.KEY_PRESS, KeyEvent.KEY_RELEASE }) {
      KeyEvent event = new KeyEvent();
      event.type = type;
      event.key = shown.keys[key];
      event.modifiers = shown.mods[key];
      event.timeStamp = System.currentTimeMillis();
      getWindow().queueEvent(event);
    }
  }
}
