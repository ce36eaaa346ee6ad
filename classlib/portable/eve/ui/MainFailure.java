package eve.ui;

import eve.sys.Vm;
import evemaker.screen.Platform;
import evemaker.ui.Notice;

/** Shows an error in main to the user of a program that has windows, which would otherwise stay open with nothing behind them. */
final class MainFailure implements Thread.UncaughtExceptionHandler {

  private static final int SHOWN_FRAMES = 5;
  private static final int SHOWN_CAUSES = 3;
  private static final int LONGEST_MESSAGE = 400;

  private MainFailure() {}

  static void watch() {
    Thread thread = Thread.currentThread();
    if (thread.getName().equals("main") && thread.getUncaughtExceptionHandler() == thread.getThreadGroup()) {
      thread.setUncaughtExceptionHandler(new MainFailure());
    }
  }

  public void uncaughtException(Thread thread, Throwable failure) {
    thread.getThreadGroup().uncaughtException(thread, failure);
    if (Platform.inUse() == null || Thread.getDefaultUncaughtExceptionHandler() != null) return;
    try {
      new Notice(
        "Application Error",
        "An error occurred in main().\n\n" + summary(failure) + "\nThe application will now exit."
      ).execute();
    } finally {
      Vm.exit(1);
    }
  }

  private static String summary(Throwable failure) {
    StringBuilder text = new StringBuilder();
    for (int causes = 0; failure != null && causes < SHOWN_CAUSES; causes++, failure = failure.getCause()) {
      String message = failure.toString();
      text
        .append(causes == 0 ? "" : "Caused by: ")
        .append(message, 0, Math.min(message.length(), LONGEST_MESSAGE))
        .append('\n');
      StackTraceElement[] frames = failure.getStackTrace();
      for (int i = 0; i < Math.min(frames.length, SHOWN_FRAMES); i++) {
        text.append("\tat ").append(frames[i]).append('\n');
        if (frames[i].getMethodName().equals("main")) break;
      }
    }
    return text.toString();
  }
}
