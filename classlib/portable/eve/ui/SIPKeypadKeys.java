package eve.ui;

/** One set of keys of a SIPKeypad. Neighbouring keys overlap by a pixel, so that they share an edge. */
public class SIPKeypadKeys {

  /** What each key shows in place of its character: a text or an image. */
  public Object[] displays;
  /** How many of the keys are in use. */
  public int keyCount;
  public int[] keys;
  public int[] mods;
  /** The x, y, width and height of each key. */
  public short[] rects;

  public SIPKeypadKeys(int capacity) {
    displays = new Object[capacity];
    keys = new int[capacity];
    mods = new int[capacity];
    rects = new short[4 * capacity];
  }

  /** Gives keys their characters, and returns how many. */
  public int addSequence(int first, String characters) {
    for (int i = 0; i < characters.length(); i++) keys[first + i] = characters.charAt(i);
    return characters.length();
  }

  public int addRow(int first, String characters, int x, int y, int width, int height) {
    return addRow(first, addSequence(first, characters), x, y, width, height);
  }

  public int addRow(int first, int count, int x, int y, int width, int height) {
    for (int i = 0; i < count; i++) place(first + i, x + i * (width - 1), y, width, height);
    return count;
  }

  public int addColumn(int first, String characters, int x, int y, int width, int height) {
    return addColumn(first, addSequence(first, characters), x, y, width, height);
  }

  public int addColumn(int first, int count, int x, int y, int width, int height) {
    for (int i = 0; i < count; i++) place(first + i, x, y + i * (height - 1), width, height);
    return count;
  }

  private void place(int key, int... bounds) {
    for (int i = 0; i < 4; i++) rects[4 * key + i] = (short) bounds[i];
  }
}
