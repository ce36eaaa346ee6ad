package evemaker.screen;

/**
 * A top-level window. Its surface keeps what was drawn, and is shown soon after each change, so a window never needs
 * painting again unless it was resized, and needs no second buffer. Bounds are those of the inside.
 */
public interface NativeWindow {
  /** Has a title bar and a border. */
  int DECORATED = 1;
  int RESIZABLE = 2;
  /** A menu or tip: above the others, and it never takes the keyboard. */
  int POPUP = 4;
  /** On our VM: Shift, Control and Alt give key events of their own, by those names. */
  int HEARS_MODIFIERS = 8;

  /** The same object for the window's life. It has the new size, and may be blank, when RESIZED is delivered. */
  Surface surface();

  /** While held, changes are not shown. Holds nest. Hold it while painting, so that no half-drawn frame shows. */
  void hold();

  void release();

  void setVisible(boolean visible);

  void setTitle(String title);

  void setIcon(Surface icon);
  /** The name by which a desktop groups windows and finds their launcher, as WM_CLASS. Set it before the window shows. */
  void setClassName(String name);

  void acceptDroppedFiles(boolean accept);

  void minimize();

  /** The surface has the new size at once. If the system then chooses another, RESIZED follows. */
  void setBounds(int x, int y, int width, int height);

  /** x, y, width and height, on the screen. */
  int[] bounds();

  void toFront();

  /** By CSS name: default, text, wait, pointer, crosshair, move, not-allowed, ew-resize or ns-resize. */
  void setCursor(String name);

  void close();
}
