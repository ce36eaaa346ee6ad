package eve.sys;

/** Would be told of the process's signals; see {@link Vm#canInstallSignalHandlers}. */
public interface SignalHandler {
  int SIGINT = 1;
  int SIGTERM = 2;

  void installed(int signal, SignalHandler previous);

  void handleSignal(int signal);
}
