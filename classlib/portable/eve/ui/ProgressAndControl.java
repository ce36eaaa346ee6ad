package eve.ui;

import eve.sys.Handle;

/** Shows its controls, or while a task runs its progress. */
public class ProgressAndControl extends CardPanel implements ProgressDisplay {

  public CellPanel controls = new CellPanel();
  public ProgressBarForm pbf;

  public ProgressAndControl() {
    this(new ProgressBarForm());
    pbf.showStop = pbf.showTaskInBar = true;
    pbf.showMainTask = false;
  }

  public ProgressAndControl(ProgressBarForm form) {
    pbf = form;
    form.exitOnCompletion = false;
    form.dontExitOnStopPressed = true;
    addItem(controls, "Controls", null);
    addItem(form, "Progress", null);
  }

  public void setTask(Handle task, String name) {
    pbf.setTask(task, name);
    select(pbf);
  }

  public void clearTask() {
    pbf.clearTask();
    select(controls);
  }

  public void endTask() {
    clearTask();
  }

  public Handle startTask(Handle task, String name) {
    Handle followed = task == null ? new Handle() : task;
    setTask(followed, name);
    return followed.start();
  }

  public Handle doTask(Handle task, String name, Control toBlock) {
    Object paused = newEventThread(toBlock);
    try {
      startTask(task, name).waitUntilCompletion();
      return task;
    } finally {
      endTask();
      resumeEventThread(paused);
    }
  }

  public int executeTask(Handle task, String name, Control toBlock) {
    return doTask(task, name, toBlock).succeeded() ? Form.IDOK : Form.IDCANCEL;
  }
}
