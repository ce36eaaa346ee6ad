package eve.sys;

/** Work that is done on the system thread while the caller waits. */
public abstract class SystemThreadTask implements CallBack {

  /** In milliseconds. */
  public int timeout = 5000;
  private volatile Handle outcome = new Handle();

  protected abstract boolean doTask(Object data);

  public final void callBack(Object data) {
    Handle waiting = outcome;
    try {
      waiting.succeed(doTask(data));
    } finally {
      waiting.setFlags(Handle.Stopped, 0);
    }
  }

  /** False when the task says so, throws or takes too long. */
  public final boolean execute(Object data) {
    Handle handle = post(data);
    return handle.waitUntilCompletion(new TimeOut(timeout)) && Boolean.TRUE.equals(handle.returnValue);
  }

  public final boolean execute(Object data, boolean interruptible) throws InterruptedException {
    if (!interruptible) return execute(data);
    Handle handle = post(data);
    return handle.waitUntilStopped(new TimeOut(timeout)) && Boolean.TRUE.equals(handle.returnValue);
  }

  private Handle post(Object data) {
    Handle handle = new Handle();
    outcome = handle;
    if (Vm.inSystemThread()) callBack(data);
    else Vm.callBackInSystemThread(this, data);
    return handle;
  }
}
