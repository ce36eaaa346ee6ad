package eve.sys;

/** A message in the terms of Windows's queue. */
public class SystemMessage {

  public static final int REMOVED = 1;
  public static final int PAINT = 0xf;
  public static final int KEYFIRST = 0x100;
  public static final int KEYLAST = 0x108;
  public static final int TIMER = 0x113;
  public static final int MOUSEFIRST = 0x200;
  public static final int MOUSELAST = 0x20a;
  public static final int CALLBACK = 0x401;

  public int type;
  public int wparam;
  public int lparam;
  public int state;
  public int time;
  public int x;
  public int y;

  public boolean isKey() {
    return type >= KEYFIRST && type <= KEYLAST;
  }

  public boolean isMouse() {
    return type >= MOUSEFIRST && type <= MOUSELAST;
  }

  public boolean isPen() {
    return isMouse();
  }

  public boolean isPaint() {
    return type == PAINT;
  }

  public boolean isTimer() {
    return type == TIMER;
  }
}
