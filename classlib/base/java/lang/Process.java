package java.lang;

import evemaker.internal.host.HostProcess;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that this one started. */
public abstract class Process {

  private static final int POLL_MILLIS = 20;

  private BufferedReader inputReader;
  private BufferedReader errorReader;
  private BufferedWriter outputWriter;

  public abstract OutputStream getOutputStream();

  public abstract InputStream getInputStream();

  public abstract InputStream getErrorStream();

  public abstract int waitFor() throws InterruptedException;

  public abstract int exitValue();

  public abstract void destroy();

  public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
    long start = System.nanoTime();
    while (isAlive()) {
      long left = unit.toNanos(timeout) - (System.nanoTime() - start);
      if (left <= 0) return false;
      Thread.sleep(Math.min(left / 1000000 + 1, POLL_MILLIS));
    }
    return true;
  }

  public Process destroyForcibly() {
    destroy();
    return this;
  }

  public boolean isAlive() {
    try {
      exitValue();
      return false;
    } catch (IllegalThreadStateException e) {
      return true;
    }
  }

  public long pid() {
    return toHandle().pid();
  }

  public ProcessHandle toHandle() {
    if (this instanceof HostProcess) return new ProcessHandleImpl(pid());
    throw new UnsupportedOperationException(getClass() + ".toHandle() not supported");
  }

  public boolean supportsNormalTermination() {
    return toHandle().supportsNormalTermination();
  }

  public CompletableFuture<Process> onExit() {
    return ProcessHandleImpl.afterExit(this, this::isAlive);
  }

  public ProcessHandle.Info info() {
    return toHandle().info();
  }

  public Stream<ProcessHandle> children() {
    return toHandle().children();
  }

  public Stream<ProcessHandle> descendants() {
    return toHandle().descendants();
  }

  public final BufferedReader inputReader() {
    return inputReader(Charset.defaultCharset());
  }

  public final BufferedReader inputReader(Charset charset) {
    if (inputReader == null) inputReader = new BufferedReader(new InputStreamReader(getInputStream(), charset));
    return inputReader;
  }

  public final BufferedReader errorReader() {
    return errorReader(Charset.defaultCharset());
  }

  public final BufferedReader errorReader(Charset charset) {
    if (errorReader == null) errorReader = new BufferedReader(new InputStreamReader(getErrorStream(), charset));
    return errorReader;
  }

  public final BufferedWriter outputWriter() {
    return outputWriter(Charset.defaultCharset());
  }

  public final BufferedWriter outputWriter(Charset charset) {
    if (outputWriter == null) outputWriter = new BufferedWriter(new OutputStreamWriter(getOutputStream(), charset));
    return outputWriter;
  }
}
