package java.util.concurrent;

/** A result that may not be ready yet. */
public interface Future<V> {
  boolean cancel(boolean interrupt);
  boolean isCancelled();
  boolean isDone();
  V get() throws InterruptedException, ExecutionException;
  V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException;

  enum State {
    RUNNING,
    SUCCESS,
    FAILED,
    CANCELLED,
  }

  default State state() {
    if (!isDone()) return State.RUNNING;
    return isCancelled() ? State.CANCELLED : Outcome.failureOf(this) == null ? State.SUCCESS : State.FAILED;
  }

  default V resultNow() {
    if (state() != State.SUCCESS) throw new IllegalStateException(
      isDone() ? "Task did not complete with a result" : "Task has not completed"
    );
    try {
      return Outcome.ofDone(this);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  default Throwable exceptionNow() {
    if (state() != State.FAILED) throw new IllegalStateException(
      isDone() ? "Task did not complete with an exception" : "Task has not completed"
    );
    return Outcome.failureOf(this);
  }
}
