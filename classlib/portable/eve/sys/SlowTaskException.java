package eve.sys;

import java.lang.reflect.Method;

/** Says that a task has not finished in time, and carries its handle so that the caller can go on waiting. */
public class SlowTaskException extends Exception {

  private transient Handle handle;

  public SlowTaskException(Handle handle) {
    this(null, handle);
  }

  public SlowTaskException(String message, Handle handle) {
    super(message);
    this.handle = handle;
  }

  public static SlowTaskException getNew() {
    return getNew(null);
  }

  public static SlowTaskException getNew(String message) {
    return getNew(message, null);
  }

  public static SlowTaskException getNew(String message, Handle handle) {
    return new SlowTaskException(message, handle);
  }

  public static Object checkSlowTask(Handle handle, int millis) throws SlowTaskException {
    if (!handle.waitUntilCompletion(new TimeOut(millis))) throw new SlowTaskException(handle);
    if (!handle.succeeded()) handle.throwRuntimeError();
    return handle.returnValue;
  }

  public static Object checkSlowTask(int millis, Task task) throws SlowTaskException {
    return checkSlowTask(task.start(), millis);
  }

  public static Object checkSlowTask(Object target, Method method, Object[] arguments, int millis)
    throws SlowTaskException {
    return checkSlowTask(Reflection.invokeAsync(target, method, arguments), millis);
  }

  public static Object checkSlowTask(
    Object target,
    Class type,
    String nameAndDescriptor,
    Object[] arguments,
    int millis
  ) throws SlowTaskException {
    return checkSlowTask(target, Reflection.getMethod(type, nameAndDescriptor, false), arguments, millis);
  }

  public Handle getHandle() {
    return handle;
  }

  public SlowTaskException setHandle(Handle handle) {
    this.handle = handle;
    return this;
  }

  public Object waitForReturnValue() {
    return handle.waitForReturnValue();
  }

  /** Every thread may, here. */
  public static boolean canThrow() {
    return true;
  }
}
