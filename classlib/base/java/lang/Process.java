package java.lang;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.util.concurrent.TimeUnit;

/** A program that this one started. */
public abstract class Process {

  private static final int POLL_MILLIS = 20;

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
    throw new UnsupportedOperationException(getClass() + ".pid() not supported");
  }

  public final BufferedReader inputReader() {
    return inputReader(Charset.defaultCharset());
  }

  public final BufferedReader inputReader(Charset charset) {
    return new BufferedReader(new InputStreamReader(getInputStream(), charset));
  }

  public final BufferedReader errorReader() {
    return new BufferedReader(new InputStreamReader(getErrorStream()));
  }

  public final BufferedWriter outputWriter() {
    return new BufferedWriter(new OutputStreamWriter(getOutputStream()));
  }
}
