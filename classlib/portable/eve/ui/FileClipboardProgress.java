package eve.ui;

import eve.sys.Handle;

/** Starts the work of a FileClipboard, follows it, and closes when it is over. */
public class FileClipboardProgress extends Form {

  protected Handle[] h;

  public FileClipboardProgress(Handle task, String title) {
    this(new Handle[] { task }, title);
  }

  public FileClipboardProgress(Handle[] tasks, String title) {
    h = tasks;
    this.title = title;
    for (Handle task : tasks) {
      ProgressBar bar = new ProgressBar() {
        protected void monitoredHandleChanged(Handle changed) {
          set(changed.progress, changed.doing);
          if (changed == h[0] && changed.hasStopped()) exit(changed.succeeded() ? IDOK : IDCANCEL);
        }
      };
      addLast(bar, HSTRETCH).setPreferredSize(220, -1);
    }
    doButtons(DEFCANCELB);
  }

  public void shown() {
    super.shown();
    for (int i = 0; i < h.length; i++) ((ProgressBar) all.get(i)).monitor(h[i]);
    h[0].start();
  }

  /** Cancelling asks the work to stop, and the form stays until it has. */
  public boolean canExit(int exitCode) {
    if (!h[0].hasStopped()) h[0].stop(0);
    return h[0].hasStopped();
  }
}
