package eve.fx;

import evemaker.screen.Platform;

/** The system's beep. */
public class Sound {

  public static final int BEEP_ALERT = 3;
  public static final int BEEP_DEFAULT = 1;
  public static final int BEEP_ERROR = 4;
  public static final int BEEP_GUI = 1;
  public static final int BEEP_NONE = 0;
  public static final int BEEP_POPUP = 5;
  public static final int BEEP_QUESTION = 2;

  public static Object popupSound;

  private Sound() {}

  public static void beep() {
    beep(BEEP_DEFAULT);
  }

  public static void beep(int kind) {
    if (kind != BEEP_NONE && kind != BEEP_POPUP) Platform.get().beep();
  }
}
