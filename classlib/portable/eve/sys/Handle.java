package eve.sys;

import eve.data.HasProperties;
import eve.data.PropertyList;

/** The state, progress and result of something that runs on another thread. */
public class Handle implements HasProperties {

  public static final int Aborted = 0x4000000;
  public static final int Changed = 0x80000000;
  public static final int Failed = 0x50000000;
  public static final int Failure = 0x10000000;
  public static final int OPTION_STOP_IF_NOT_SET = 0x1000000;
  public static final int OPTION_TIMEOUT_IF_NOT_SET = 0x2000000;
  public static final int Running = 0x8000000;
  public static final int Stopped = 0x40000000;
  public static final int Succeeded = 0x60000000;
  public static final int Success = 0x20000000;

  private static final int STOP_CHECK_MILLIS = 20;

  public volatile boolean shouldStop;
  public int stopReason;
  public String doing = "";
  public float progress;
  public float progressResolution = 1;
  public long startTime;
  public Object returnValue;
  public int returnCode;
  public Throwable error;
  private int flags;
  private int changes;
  private int acceptedChanges;
  private PropertyList properties;

  public Handle() {}

  public Handle(int flags, Object returnValue) {
    this.flags = flags | Stopped;
    this.returnValue = returnValue;
  }

  public Handle(Throwable error) {
    flags = Failed;
    this.error = error;
  }

  public PropertyList getProperties() {
    if (properties == null) properties = new PropertyList();
    return properties;
  }

  public Handle start() {
    return this;
  }

  public void stop(int reason) {
    stopReason = reason;
    shouldStop = true;
    changed();
    interrupt();
  }

  /** Called when a stop is asked for, so that a subclass can wake its thread. */
  protected void interrupt() {}

  public synchronized int check() {
    return flags;
  }

  public boolean hasStopped() {
    return (check() & Stopped) != 0;
  }

  public boolean succeeded() {
    return (check() & Success) != 0;
  }

  public boolean check(int wanted) throws HandleStoppedException {
    return reached(wanted, true);
  }

  public boolean checkAny(int wanted) throws HandleStoppedException {
    return reached(wanted, false);
  }

  private synchronized boolean reached(int wanted, boolean all) throws HandleStoppedException {
    if (all ? (flags & wanted) == wanted : (flags & wanted) != 0) return true;
    if (hasStopped()) throw new HandleStoppedException();
    return false;
  }

  public synchronized int changed() {
    notifyAll();
    return ++changes;
  }

  public synchronized void set(int flags) {
    this.flags = flags;
    changed();
  }

  public synchronized void setFlags(int on, int off) {
    set((flags & ~off) | on);
  }

  public int setProgress(float progress) {
    this.progress = progress;
    return changed();
  }

  public void resetProgress(float resolution) {
    progressResolution = resolution;
    startTime = System.currentTimeMillis();
    setProgress(0);
  }

  public int startDoing(String doing) {
    this.doing = doing;
    return setProgress(0);
  }

  /** Refused once the handle has stopped or was asked to. */
  public synchronized boolean succeed(Object result) {
    if (hasStopped() || shouldStop) return false;
    returnValue = result;
    setFlags(Succeeded, 0);
    return true;
  }

  public synchronized boolean fail(Throwable cause) {
    if (hasStopped()) return false;
    error = cause;
    setFlags(Failed, 0);
    return true;
  }

  public boolean setResult(Object result) {
    return result instanceof Throwable ? fail((Throwable) result) : succeed(result);
  }

  public boolean setReturnValue(Object result) {
    return succeed(result);
  }

  public boolean timeout() {
    return timeout(null);
  }

  public boolean timeout(String message) {
    boolean failed = fail(new TimedOutException(message));
    stop(0);
    return failed;
  }

  public String getErrorText(String fallback) {
    return error == null || error.getMessage() == null ? fallback : error.getMessage();
  }

  public void yield() {
    Thread.yield();
  }

  /** These four always throw: the handle's error if that is unchecked, and otherwise what they are given. */
  public void throwRuntimeError() {
    throwRuntimeError("Unknown error.");
  }

  public void throwRuntimeError(String message) {
    throwRuntimeError(new RuntimeException(message, error));
  }

  public void throwRuntimeError(RuntimeException otherwise) {
    throwIfUnchecked();
    throw otherwise;
  }

  public void throwRuntimeError(Error otherwise) {
    throwIfUnchecked();
    throw otherwise;
  }

  private void throwIfUnchecked() {
    if (error instanceof Error) throw (Error) error;
    if (error instanceof RuntimeException) throw (RuntimeException) error;
  }

  /** The error as an exception of the wanted class, with the same message. */
  public Throwable convertError(Class wanted, String fallback) {
    if (wanted.isInstance(error)) return error;
    Object made =
      error == null
        ? null
        : Reflection.newInstance(wanted, "(Ljava/lang/String;)", new Object[] { getErrorText(fallback) });
    return (Throwable) (made == null ? Reflection.newInstance(wanted) : made);
  }

  private synchronized boolean await(int wanted, boolean all, TimeOut timeOut)
    throws HandleStoppedException, InterruptedException {
    if (timeOut == null) timeOut = TimeOut.Forever;
    int seen = changes;
    while (!((wanted & Changed) != 0 && changes != seen) && !reached(wanted, all)) {
      if (timeOut.hasExpired()) return false;
      timeOut.waitOn(this);
    }
    return true;
  }

  public void waitOn(int wanted) throws HandleStoppedException, InterruptedException {
    await(wanted, true, null);
  }

  public boolean waitOn(int wanted, int millis) throws HandleStoppedException, InterruptedException {
    return await(wanted, true, new TimeOut(millis));
  }

  public boolean waitOn(int wanted, TimeOut timeOut) throws HandleStoppedException, InterruptedException {
    return await(wanted, true, timeOut);
  }

  public void waitOnAny(int wanted) throws HandleStoppedException, InterruptedException {
    await(wanted, false, null);
  }

  public boolean waitOnAny(int wanted, int millis) throws HandleStoppedException, InterruptedException {
    return await(wanted, false, new TimeOut(millis));
  }

  public boolean waitOnAny(int wanted, TimeOut timeOut) throws HandleStoppedException, InterruptedException {
    return await(wanted, false, timeOut);
  }

  public void waitUntilStopped() throws InterruptedException {
    waitUntilStopped(null);
  }

  public boolean waitUntilStopped(TimeOut timeOut) throws InterruptedException {
    try {
      return await(Stopped, true, timeOut);
    } catch (HandleStoppedException e) {
      return true;
    }
  }

  public void waitUntilCompletion() {
    waitUntilCompletion(null);
  }

  public boolean waitUntilCompletion(TimeOut timeOut) {
    try {
      return waitUntilStopped(timeOut);
    } catch (InterruptedException ignored) {
      return waitUntilCompletion(timeOut);
    }
  }

  /** Fails and stops the task when the time is up. */
  public boolean waitOnSuccess(TimeOut timeOut) {
    if (!new Handle().waitOn(this, Success, timeOut, false) && !hasStopped()) timeout();
    return succeeded();
  }

  /** Null when the time is up; throws if the task stopped without success. */
  public Object getReturnValue(TimeOut timeOut, boolean stopIfLate)
    throws InterruptedException, HandleStoppedException {
    if (waitOn(Success, timeOut)) return returnValue;
    if (stopIfLate) stop(0);
    return null;
  }

  /** A handle that ends with this one, or as soon as it is itself stopped. */
  public Handle getStoppableWaitOnSuccess() {
    return new Task() {
      protected void doRun() {
        if (waitOnSuccess(Handle.this, TimeOut.Forever, true)) set(Succeeded);
      }
    }.start();
  }

  public Object waitOnResult(TimeOut timeOut) {
    return waitOnSuccess(timeOut) ? returnValue : null;
  }

  public Object waitForReturnValue() {
    waitUntilCompletion();
    return returnValue;
  }

  public Object waitReturnValue() {
    return waitForReturnValue();
  }

  public Object getFinalReturnValue() {
    if (!succeeded()) stop(0);
    return returnValue;
  }

  public boolean waitOn(Handle other, int wanted, TimeOut timeOut, boolean copyProgress) {
    return follow(other, wanted, true, timeOut, copyProgress);
  }

  public boolean waitOnAny(Handle other, int wanted, TimeOut timeOut, boolean copyProgress) {
    return follow(other, wanted, false, timeOut, copyProgress);
  }

  public boolean waitOnSuccess(Handle other, TimeOut timeOut, boolean copyProgress) {
    return checkFailure(waitOn(other, Success, timeOut, copyProgress), other, true);
  }

  /** Takes on a subtask's failure unless all went well, and gives the first argument back. */
  public final boolean checkFailure(boolean wentWell, Handle other, boolean stopOther) {
    if (!wentWell) checkAbortFail(other, stopOther);
    return wentWell;
  }

  /** Marks this handle as aborted if either was, and returns true; otherwise as failed with the subtask's error. */
  public final boolean checkAbortFail(Handle other, boolean stopOther) {
    boolean aborted = shouldStop || (other != null && (other.check() & Aborted) != 0);
    if (other != null && stopOther) other.stop(stopReason);
    if (other != null && !aborted) error = other.error;
    set(aborted ? Aborted : Failure);
    return aborted;
  }

  /** Waits for a subtask, and passes a stop down to it. */
  private boolean follow(Handle other, int wanted, boolean all, TimeOut timeOut, boolean copyProgress) {
    while (true) {
      long left = timeOut == null ? TimeOut.Infinite : timeOut.remaining();
      try {
        if (other.await(wanted, all, new TimeOut(left < 0 ? STOP_CHECK_MILLIS : Math.min(left, STOP_CHECK_MILLIS)))) {
          return true;
        }
      } catch (HandleStoppedException e) {
        return false;
      } catch (InterruptedException e) {
        continue;
      }
      if (copyProgress && progress != other.progress) setProgress(other.progress);
      if (shouldStop) {
        other.stop(stopReason);
        setFlags(Aborted, 0);
        return false;
      }
      if (left == 0) return false;
    }
  }

  /** A watcher says that it has seen every change so far. */
  public synchronized void changeAccepted() {
    acceptedChanges = changes;
    notifyAll();
  }

  /** Takes what {@link #changed} gave. False if no watcher accepted that change in time. */
  public synchronized boolean waitChangeAccepted(int change, int millis) {
    try {
      for (TimeOut left = new TimeOut(millis); acceptedChanges < change && !left.hasExpired(); ) left.waitOn(this);
    } catch (InterruptedException e) {
      // A task is interrupted to make it stop, and that ends its waiting.
    }
    return acceptedChanges >= change;
  }

  /** Frees a result that no one will take. */
  public interface ObjectDiscarder {
    boolean discard(Object result);
  }
}
