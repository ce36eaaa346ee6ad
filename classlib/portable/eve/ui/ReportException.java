package eve.ui;

import eve.sys.Vm;

/** Tells the user of an exception, and on request shows where it happened. */
public class ReportException extends MessageBox {

  private static final String DETAILS = "Details";

  private Throwable failure;

  public ReportException() {}

  public ReportException(Throwable failure) {
    this(failure, null, null, false);
  }

  public ReportException(Throwable failure, String title, String text, boolean showTrace) {
    super(
      title == null ? "Error" : title,
      (text == null ? "" : text + "\n") +
        (failure == null ? "" : showTrace ? Vm.getFullStackTrace(failure) : failure.toString()),
      MBOK
    );
    this.failure = failure;
    if (showTrace) textAlignment = LEFT;
    doButtons(MBOK);
    if (failure != null && !showTrace) addButton(new Button(DETAILS));
  }

  public boolean handleAction(String action) {
    if (!DETAILS.equals(action)) return super.handleAction(action);
    new ReportException(failure, title, null, true).execute();
    return true;
  }
}
