package eve.ui.data;

import eve.sys.Event;
import eve.ui.Control;
import eve.util.mString;
import java.util.Arrays;

/** Tells an Editor's listeners what the editor itself does. */
public class EditorEvent extends Event {

  public static final int CAN_EXIT = 65621;
  public static final int CLOSED = 65619;
  public static final int FROM_CONTROLS = 65618;
  public static final int OBJECT_SET = 65616;
  public static final int SHOWN = 65620;
  public static final int TO_CONTROLS = 65617;

  public boolean canExit = true;
  public int canExitCode;
  public Object parameter;

  public EditorEvent(int type, Control editor, Object parameter) {
    this.type = type;
    target = editor;
    this.parameter = parameter;
  }

  /** Whether a transfer includes the field. */
  public boolean affects(String field) {
    return !(parameter instanceof String) || Arrays.asList(mString.split((String) parameter, ',')).contains(field);
  }
}
