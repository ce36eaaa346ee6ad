package eve.ui;

import eve.sys.Event;
import eve.sys.EventListener;
import eve.sys.Handle;
import eve.sys.Task;

/** A task for a control's window: it runs in that window's event thread. */
public abstract class WindowThreadTask extends Task implements EventListener {

  public Window window;

  public WindowThreadTask() {}

  public Handle start() {
    if (window == null || !window.loop.post(this::run)) return super.start();
    return this;
  }

  public void onEvent(Event event) {
    run();
  }

  public void run(Control control, boolean wait) {
    window = control == null ? Window.inFront : control.getWindow();
    if (window != null && window.inCurrentEventThread()) {
      run();
    } else {
      start();
    }
    if (wait) waitUntilCompletion();
  }

  public int execute(Control control) {
    run(control, true);
    return returnValue instanceof Integer ? (Integer) returnValue : returnCode;
  }

  public int tryExecute(Control control) {
    return control != null && control.getWindow() == null ? Form.IDCANCEL : execute(control);
  }
}
