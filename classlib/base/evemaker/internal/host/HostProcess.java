package evemaker.internal.host;

import evemaker.internal.Bounds;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** A process of the host. */
public final class HostProcess extends Process {

  private static final int INTERRUPT_CHECK_MILLIS = 50;
  private final Object child;
  private final int[] status = new int[1];
  private final InputStream output = new BufferedInputStream(new PipeSource(false));
  private final InputStream errors = new BufferedInputStream(new PipeSource(true));
  private final OutputStream input = new BufferedOutputStream(new PipeSink());

  public HostProcess(String[] command, String directory, Map<String, String> environment, String[] redirections)
    throws IOException {
    child = start(
      command,
      directory,
      environment.keySet().toArray(new String[0]),
      environment.values().toArray(new String[0]),
      redirections
    );
  }

  public OutputStream getOutputStream() {
    return input;
  }

  public InputStream getInputStream() {
    return output;
  }

  public InputStream getErrorStream() {
    return errors;
  }

  public int waitFor() throws InterruptedException {
    while (!awaitExit(child, INTERRUPT_CHECK_MILLIS, status)) {
      if (Thread.interrupted()) throw new InterruptedException();
    }
    return status[0];
  }

  public int exitValue() {
    if (!awaitExit(child, 1, status)) throw new IllegalThreadStateException("process hasn't exited");
    return status[0];
  }

  public void destroy() {
    kill(child, false);
  }

  public Process destroyForcibly() {
    kill(child, true);
    return this;
  }

  public long pid() {
    return pidOf(child);
  }

  public void pipeTo(Process next) {
    Thread copier = new Thread(() -> {
      byte[] buffer = new byte[8192];
      try (OutputStream sink = next.getOutputStream()) {
        for (int count; (count = output.read(buffer)) >= 0; sink.flush()) sink.write(buffer, 0, count);
      } catch (IOException readerEnded) {
        // As a broken pipe would.
        destroy();
      }
    }, "process pipeline");
    copier.setDaemon(true);
    copier.start();
  }

  /** Sends "term", "kill" or "none" to any process, and says whether there is one that took it. */
  public static native boolean signal(int pid, String kind);

  private final class PipeSource extends InputStream {

    private final boolean isErrors;

    PipeSource(boolean isErrors) {
      this.isErrors = isErrors;
    }

    public int read() throws IOException {
      byte[] single = new byte[1];
      return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
      return readPipe(child, isErrors, bytes, offset, length);
    }

    public int available() {
      return availableInPipe(child, isErrors);
    }
  }

  private final class PipeSink extends OutputStream {

    public void write(int value) throws IOException {
      write(new byte[] { (byte) value });
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
      Bounds.check(bytes.length, offset, length);
      writePipe(child, bytes, offset, length);
    }

    public void close() {
      closeInput(child);
    }
  }

  private static native Object start(
    String[] command,
    String directory,
    String[] names,
    String[] values,
    String[] redirections
  ) throws IOException;

  private static native int pidOf(Object child);

  /** On Windows any int may be an exit status, so none is left to mean that the child still runs. */
  private static native boolean awaitExit(Object child, int timeout, int[] status);

  private static native void kill(Object child, boolean force);

  private static native int readPipe(Object child, boolean errors, byte[] bytes, int offset, int length)
    throws IOException;

  private static native int availableInPipe(Object child, boolean errors);

  private static native void writePipe(Object child, byte[] bytes, int offset, int length) throws IOException;

  private static native void closeInput(Object child);
}
