import eve.sys.Handle;
import eve.sys.Task;
import eve.sys.mThread;
import eve.ui.Button;
import eve.ui.Form;
import eve.ui.Label;
import eve.ui.ProgressBarForm;

/** Handles and tasks: work in another thread, followed by a ProgressBarForm that can stop it. */
public class Progress extends Form {

  private final Label outcome = new Label(1, 24);

  public Progress() {
    title = "Tasks";
    addLast(outcome);
    addButton(new Button("Short job"));
    addButton(new Button("Long job"));
  }

  private static Handle countTo(int limit) {
    return new Task() {
      protected void doRun() {
        for (int done = 0; done < limit && !shouldStop; done++) {
          setProgress((float) done / limit);
          mThread.nap(20);
        }
        if (shouldStop) {
          set(Aborted | Stopped);
        } else {
          succeed("Counted to " + limit);
        }
      }
    };
  }

  public boolean handleAction(String action) {
    ProgressBarForm progress = new ProgressBarForm();
    progress.setMainTask("Counting");
    progress.showStop = true;
    Object result = progress.executeAndGetReturnValue(countTo(action.equals("Short job") ? 5 : 100000));
    outcome.setText(result == null ? "Given up" : result.toString());
    return true;
  }
}
