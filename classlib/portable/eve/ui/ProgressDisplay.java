package eve.ui;

import eve.sys.Handle;

/** Shows how far a task has got. */
public interface ProgressDisplay {
  void clearTask();
  void setTask(Handle task, String name);
}
