package eve.ui;

import eve.fx.Insets;
import eve.sys.Handle;
import eve.sys.TimeOut;
import eve.ui.event.ControlEvent;

/** A form that follows a task, and lets the user stop it. */
public class ProgressBarForm extends Form implements ProgressDisplay {

  public boolean dontExitOnStopPressed;
  public boolean exitOnCompletion = true;
  public Handle handle;
  public boolean horizontalLayout = true;
  public boolean showBar = true;
  public boolean showMainTask = true;
  public boolean showStop;
  public boolean showSubTask;
  public boolean showTaskInBar;
  public boolean showTimeLeft;
  public TimeOut t = new TimeOut(100);

  private static ProgressBarForm displayed;

  public ProgressBar bar = new ProgressBar() {
    protected void monitoredHandleChanged(Handle task) {
      if (!task.hasStopped() && !t.hasExpired()) return;
      t.reset();
      updateTask();
    }
  };
  private final Label mainTask = new Label(1, 30);
  private final Label subTask = new Label(1, 30);
  private final Button stopButton = new Button("Stop");
  private boolean assembled;

  public ProgressBarForm() {
    resizable = false;
    exitButtonDefined = true;
    windowFlagsToClear = Window.FLAG_HAS_CLOSE_BUTTON;
    title = "Progress";
  }

  /** Shows a message until clear is called. */
  public static void display(String title, String message, Frame parent) {
    clear();
    ProgressBarForm form = new ProgressBarForm();
    form.title = title;
    form.showBar = false;
    form.setMainTask(message);
    displayed = form;
    form.exec(parent, Gui.CENTER_FRAME);
  }

  public static void clear() {
    ProgressBarForm form = displayed;
    displayed = null;
    if (form != null) form.close(0);
  }

  public static Handle execute(String title, Handle task) {
    ProgressBarForm form = new ProgressBarForm();
    form.title = title;
    form.showStop = form.showSubTask = true;
    form.execute(task, title);
    return task;
  }

  public static Handle executeNoBar(String title, Handle task, boolean canStop) {
    ProgressBarForm form = new ProgressBarForm();
    form.title = title;
    form.showBar = false;
    form.showStop = canStop;
    form.execute(task, title);
    return task;
  }

  public int execute(Handle task) {
    return execute(task, null);
  }

  public int execute(Handle task, String name) {
    doSetup(task, name, false);
    exec();
    task.start();
    bar.monitor(task);
    return waitUntilClosed();
  }

  public Object executeAndGetReturnValue(Handle task) {
    execute(task);
    return task.returnValue;
  }

  protected void doSetup(Handle task, String name, boolean monitor) {
    handle = task;
    if (name != null) setMainTask(name);
    bar.showTimeLeft = showTimeLeft;
    bar.reset();
    if (monitor) bar.monitor(task);
  }

  public void setMainTask(String name) {
    mainTask.setText(name);
  }

  public void setTask(Handle task, String name) {
    title = name;
    doSetup(task, name, true);
    if (task != null) task.start();
  }

  public void clearTask() {
    bar.monitor(null);
    handle = null;
    setMainTask("");
    subTask.setText("");
    bar.set(0, null);
  }

  public void updateTask() {
    Handle task = handle;
    if (task == null) return;
    if (task.doing != null && !task.doing.equals(subTask.text)) subTask.setText(task.doing);
    bar.set(task.progress, showTaskInBar ? task.doing : null);
    if (task.hasStopped() && exitOnCompletion && formFrame != null && formFrame.isOpen) exit(IDOK);
  }

  public void shown() {
    super.shown();
    if (handle != null && handle.hasStopped()) updateTask();
  }

  public void stopPressed() {
    if (handle != null) handle.stop(0);
    if (!dontExitOnStopPressed) exit(IDCANCEL);
  }

  public void onControlEvent(ControlEvent event) {
    if (event.type == ControlEvent.PRESSED && event.target == stopButton) {
      stopPressed();
    } else {
      super.onControlEvent(event);
    }
  }

  protected void checkButtons() {
    assemble();
    super.checkButtons();
  }

  public void make(boolean remake) {
    assemble();
    super.make(remake);
  }

  private void assemble() {
    if (assembled) return;
    assembled = true;
    CellPanel parts = new CellPanel();
    parts.defaultTags.set(TAG_INSETS, new Insets(2, 4, 2, 4));
    mainTask.columns = Math.max(mainTask.columns, mainTask.text.length());
    if (showMainTask) parts.addLast(mainTask, HSTRETCH);
    if (showSubTask) parts.addLast(subTask, HSTRETCH);
    CellPanel row = new CellPanel();
    if (showBar) row.addNext(bar, !(showStop && horizontalLayout)).setCell(HSTRETCH);
    if (showStop) row.addLast(stopButton, DONTSTRETCH, DONTFILL).setTag(TAG_INSETS, new Insets(2, 4, 2, 0));
    parts.addLast(row, HSTRETCH);
    addLast(parts);
  }
}
