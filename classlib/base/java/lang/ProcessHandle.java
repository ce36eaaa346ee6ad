package java.lang;

/** A process. Only the current one can be named. */
public interface ProcessHandle {
  static ProcessHandle current() {
    return Runtime.CurrentProcess.HANDLE;
  }

  long pid();

  boolean isAlive();
}
