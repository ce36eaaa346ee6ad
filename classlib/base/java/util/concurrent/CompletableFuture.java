package java.util.concurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A future that can be completed by hand, and that runs dependent stages when it is. */
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {

  /** Runs when a future completes, and returns any future that it completed in turn. */
  private interface Reaction {
    CompletableFuture<?> fire();
  }

  /** Tasks may block on each other, and threads are cheap, so this pool has no limit. */
  private static final Executor ASYNC = Executors.newCachedThreadPool(
    Executors.numbered("ForkJoinPool.commonPool-worker-", true)
  );
  private static final ScheduledExecutorService DELAYS = Executors.newSingleThreadScheduledExecutor(
    Executors.numbered("CompletableFutureDelayScheduler-", true)
  );
  private final Outcome<T> outcome = new Outcome<>();
  private List<Reaction> reactions = new ArrayList<>();

  public static <U> CompletableFuture<U> completedFuture(U value) {
    CompletableFuture<U> future = new CompletableFuture<>();
    future.complete(value);
    return future;
  }

  public static <U> CompletableFuture<U> failedFuture(Throwable failure) {
    CompletableFuture<U> future = new CompletableFuture<>();
    future.completeExceptionally(failure);
    return future;
  }

  public static <U> CompletionStage<U> completedStage(U value) {
    return completedFuture(value);
  }

  public static <U> CompletionStage<U> failedStage(Throwable failure) {
    return failedFuture(failure);
  }

  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task) {
    return supplyAsync(task, ASYNC);
  }

  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> task, Executor executor) {
    return new CompletableFuture<U>().completeAsync(task, executor);
  }

  public static CompletableFuture<Void> runAsync(Runnable task) {
    return runAsync(task, ASYNC);
  }

  public static CompletableFuture<Void> runAsync(Runnable task, Executor executor) {
    return supplyAsync(() -> run(task), executor);
  }

  private static Void run(Runnable action) {
    action.run();
    return null;
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit) {
    return delayedExecutor(delay, unit, ASYNC);
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
    return task -> DELAYS.schedule(() -> executor.execute(task), delay, unit);
  }

  public Executor defaultExecutor() {
    return ASYNC;
  }

  public <U> CompletableFuture<U> newIncompleteFuture() {
    return new CompletableFuture<>();
  }

  public CompletableFuture<T> toCompletableFuture() {
    return this;
  }

  public CompletableFuture<T> copy() {
    return thenApply(value -> value);
  }

  private boolean settle(T value, Throwable failure) {
    return outcome.settle(value, failure, failure instanceof CancellationException);
  }

  private boolean finish(T value, Throwable failure) {
    boolean first = settle(value, failure);
    if (first) notifyDependents();
    return first;
  }

  public boolean complete(T value) {
    return finish(value, null);
  }

  public boolean completeExceptionally(Throwable failure) {
    return finish(null, Objects.requireNonNull(failure));
  }

  public boolean cancel(boolean interrupt) {
    return (!isDone() && finish(null, new CancellationException())) || isCancelled();
  }

  public CompletableFuture<T> completeAsync(Supplier<? extends T> task) {
    return completeAsync(task, defaultExecutor());
  }

  public CompletableFuture<T> completeAsync(Supplier<? extends T> task, Executor executor) {
    executor.execute(() -> settleWith(task).notifyDependents());
    return this;
  }

  public CompletableFuture<T> orTimeout(long time, TimeUnit unit) {
    return unlessDone(() -> completeExceptionally(new TimeoutException()), time, unit);
  }

  public CompletableFuture<T> completeOnTimeout(T value, long time, TimeUnit unit) {
    return unlessDone(() -> complete(value), time, unit);
  }

  private CompletableFuture<T> unlessDone(Runnable action, long time, TimeUnit unit) {
    Future<?> timer = DELAYS.schedule(action, time, unit);
    whenComplete((value, failure) -> timer.cancel(false));
    return this;
  }

  private static CompletionException wrapped(Throwable failure) {
    return failure instanceof CompletionException ? (CompletionException) failure : new CompletionException(failure);
  }

  private CompletableFuture<T> settleWith(Supplier<? extends T> task) {
    try {
      if (!isDone()) settle(task.get(), null);
    } catch (Throwable e) {
      settle(null, wrapped(e));
    }
    return this;
  }

  /** Depth first and newest first, from a list, since a long chain of stages would overflow the stack. */
  private void notifyDependents() {
    List<Reaction> pending = takeReactions();
    while (!pending.isEmpty()) {
      CompletableFuture<?> completed = pending.remove(pending.size() - 1).fire();
      if (completed != null) pending.addAll(completed.takeReactions());
    }
  }

  private List<Reaction> takeReactions() {
    synchronized (outcome) {
      List<Reaction> taken = reactions;
      reactions = new ArrayList<>();
      return taken;
    }
  }

  private void react(Reaction reaction) {
    synchronized (outcome) {
      if (!outcome.done) {
        reactions.add(reaction);
        return;
      }
    }
    CompletableFuture<?> completed = reaction.fire();
    if (completed != null) completed.notifyDependents();
  }

  /** A stage that is computed once this one is done: on the executor, or at once if that is null. */
  private <U> CompletableFuture<U> then(Executor executor, Supplier<? extends U> task) {
    CompletableFuture<U> next = newIncompleteFuture();
    react(() -> {
      if (executor == null) return next.settleWith(task);
      try {
        next.completeAsync(task, executor);
        return null;
      } catch (RuntimeException rejected) {
        next.settle(null, wrapped(rejected));
        return next;
      }
    });
    return next;
  }

  private T valueForStage() {
    if (outcome.failure != null) throw wrapped(outcome.failure);
    return outcome.value;
  }

  private CompletableFuture<T> follow(CompletableFuture<? extends T> source) {
    source.react(() -> settleWith(source::valueForStage));
    return this;
  }

  private static <U> CompletableFuture<U> flatten(CompletableFuture<? extends CompletionStage<U>> outer) {
    CompletableFuture<U> result = outer.newIncompleteFuture();
    outer.react(() -> {
      CompletionStage<U> inner = outer.outcome.value;
      if (inner == null) return result.settleWith(() -> (U) Objects.requireNonNull(outer.valueForStage()));
      result.follow(inner.toCompletableFuture());
      return null;
    });
    return result;
  }

  public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
    if (futures.length == 0) return completedFuture(null);
    CompletableFuture<Void> all = new CompletableFuture<>();
    CompletableFuture<?>[] parts = futures.clone();
    AtomicInteger remaining = new AtomicInteger(parts.length);
    Supplier<Void> firstFailure = () -> run(() -> Arrays.asList(parts).forEach(CompletableFuture::valueForStage));
    for (CompletableFuture<?> part : parts)
      part.react(() -> remaining.decrementAndGet() > 0 ? null : all.settleWith(firstFailure));
    return all;
  }

  public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
    CompletableFuture<Object> any = new CompletableFuture<>();
    for (CompletableFuture<?> future : futures) any.follow(future);
    return any;
  }

  private CompletableFuture<Void> both(CompletionStage<?> other) {
    return allOf(this, other.toCompletableFuture());
  }

  private CompletableFuture<T> either(CompletionStage<?> other) {
    return (CompletableFuture<T>) anyOf(this, other.toCompletableFuture());
  }

  private <U> CompletableFuture<U> map(Function<? super T, ? extends U> function, Executor executor) {
    return then(executor, () -> function.apply(valueForStage()));
  }

  private static <U> U valueOf(CompletionStage<U> done) {
    return done.toCompletableFuture().outcome.value;
  }

  private T observe(BiConsumer<? super T, ? super Throwable> action) {
    try {
      action.accept(outcome.value, outcome.failure);
    } catch (Throwable e) {
      if (outcome.failure == null) throw e;
      if (e != outcome.failure) outcome.failure.addSuppressed(e);
    }
    return valueForStage();
  }

  public boolean isDone() {
    return outcome.done;
  }

  public boolean isCancelled() {
    return outcome.cancelled;
  }

  public boolean isCompletedExceptionally() {
    return outcome.failure != null;
  }

  public T get() throws InterruptedException, ExecutionException {
    return outcome.get();
  }

  public T get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
    return outcome.get(time, unit);
  }

  public T join() {
    outcome.join();
    if (outcome.cancelled) throw (CancellationException) outcome.failure;
    return valueForStage();
  }

  public T getNow(T fallback) {
    return isDone() ? join() : fallback;
  }

  public int getNumberOfDependents() {
    return reactions.size();
  }

  public String toString() {
    return (
      super.toString() +
      (!isDone()
        ? "[Not completed]"
        : outcome.failure == null
          ? "[Completed normally]"
          : "[Completed exceptionally: " + outcome.failure + "]")
    );
  }

  private <U> CompletableFuture<U> thenApplyOn(Function<? super T, ? extends U> function, Executor executor) {
    return map(function, executor);
  }

  public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
    return thenApplyOn(function, null);
  }

  public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
    return thenApplyOn(function, defaultExecutor());
  }

  public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function, Executor executor) {
    return thenApplyOn(function, Objects.requireNonNull(executor));
  }

  private CompletableFuture<Void> thenAcceptOn(Consumer<? super T> action, Executor executor) {
    return map(value -> run(() -> action.accept(value)), executor);
  }

  public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
    return thenAcceptOn(action, null);
  }

  public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
    return thenAcceptOn(action, defaultExecutor());
  }

  public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
    return thenAcceptOn(action, Objects.requireNonNull(executor));
  }

  private CompletableFuture<Void> thenRunOn(Runnable action, Executor executor) {
    return map(value -> run(action), executor);
  }

  public CompletableFuture<Void> thenRun(Runnable action) {
    return thenRunOn(action, null);
  }

  public CompletableFuture<Void> thenRunAsync(Runnable action) {
    return thenRunOn(action, defaultExecutor());
  }

  public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
    return thenRunOn(action, Objects.requireNonNull(executor));
  }

  private <U> CompletableFuture<U> thenComposeOn(
    Function<? super T, ? extends CompletionStage<U>> function,
    Executor executor
  ) {
    return flatten(this.<CompletionStage<U>>map(function, executor));
  }

  public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> function) {
    return thenComposeOn(function, null);
  }

  public <U> CompletableFuture<U> thenComposeAsync(Function<? super T, ? extends CompletionStage<U>> function) {
    return thenComposeOn(function, defaultExecutor());
  }

  public <U> CompletableFuture<U> thenComposeAsync(
    Function<? super T, ? extends CompletionStage<U>> function,
    Executor executor
  ) {
    return thenComposeOn(function, Objects.requireNonNull(executor));
  }

  private <U, V> CompletableFuture<V> thenCombineOn(
    CompletionStage<? extends U> other,
    BiFunction<? super T, ? super U, ? extends V> function,
    Executor executor
  ) {
    return both(other).map(none -> function.apply(outcome.value, valueOf(other)), executor);
  }

  public <U, V> CompletableFuture<V> thenCombine(
    CompletionStage<? extends U> other,
    BiFunction<? super T, ? super U, ? extends V> function
  ) {
    return thenCombineOn(other, function, null);
  }

  public <U, V> CompletableFuture<V> thenCombineAsync(
    CompletionStage<? extends U> other,
    BiFunction<? super T, ? super U, ? extends V> function
  ) {
    return thenCombineOn(other, function, defaultExecutor());
  }

  public <U, V> CompletableFuture<V> thenCombineAsync(
    CompletionStage<? extends U> other,
    BiFunction<? super T, ? super U, ? extends V> function,
    Executor executor
  ) {
    return thenCombineOn(other, function, Objects.requireNonNull(executor));
  }

  private <U> CompletableFuture<Void> thenAcceptBothOn(
    CompletionStage<? extends U> other,
    BiConsumer<? super T, ? super U> action,
    Executor executor
  ) {
    return both(other).map(none -> run(() -> action.accept(outcome.value, valueOf(other))), executor);
  }

  public <U> CompletableFuture<Void> thenAcceptBoth(
    CompletionStage<? extends U> other,
    BiConsumer<? super T, ? super U> action
  ) {
    return thenAcceptBothOn(other, action, null);
  }

  public <U> CompletableFuture<Void> thenAcceptBothAsync(
    CompletionStage<? extends U> other,
    BiConsumer<? super T, ? super U> action
  ) {
    return thenAcceptBothOn(other, action, defaultExecutor());
  }

  public <U> CompletableFuture<Void> thenAcceptBothAsync(
    CompletionStage<? extends U> other,
    BiConsumer<? super T, ? super U> action,
    Executor executor
  ) {
    return thenAcceptBothOn(other, action, Objects.requireNonNull(executor));
  }

  private CompletableFuture<Void> runAfterBothOn(CompletionStage<?> other, Runnable action, Executor executor) {
    return both(other).thenRunOn(action, executor);
  }

  public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
    return runAfterBothOn(other, action, null);
  }

  public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
    return runAfterBothOn(other, action, defaultExecutor());
  }

  public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action, Executor executor) {
    return runAfterBothOn(other, action, Objects.requireNonNull(executor));
  }

  private <U> CompletableFuture<U> applyToEitherOn(
    CompletionStage<? extends T> other,
    Function<? super T, U> function,
    Executor executor
  ) {
    return either(other).map(function, executor);
  }

  public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other, Function<? super T, U> function) {
    return applyToEitherOn(other, function, null);
  }

  public <U> CompletableFuture<U> applyToEitherAsync(
    CompletionStage<? extends T> other,
    Function<? super T, U> function
  ) {
    return applyToEitherOn(other, function, defaultExecutor());
  }

  public <U> CompletableFuture<U> applyToEitherAsync(
    CompletionStage<? extends T> other,
    Function<? super T, U> function,
    Executor executor
  ) {
    return applyToEitherOn(other, function, Objects.requireNonNull(executor));
  }

  private CompletableFuture<Void> acceptEitherOn(
    CompletionStage<? extends T> other,
    Consumer<? super T> action,
    Executor executor
  ) {
    return either(other).thenAcceptOn(action, executor);
  }

  public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other, Consumer<? super T> action) {
    return acceptEitherOn(other, action, null);
  }

  public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other, Consumer<? super T> action) {
    return acceptEitherOn(other, action, defaultExecutor());
  }

  public CompletableFuture<Void> acceptEitherAsync(
    CompletionStage<? extends T> other,
    Consumer<? super T> action,
    Executor executor
  ) {
    return acceptEitherOn(other, action, Objects.requireNonNull(executor));
  }

  private CompletableFuture<Void> runAfterEitherOn(CompletionStage<?> other, Runnable action, Executor executor) {
    return either(other).thenRunOn(action, executor);
  }

  public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
    return runAfterEitherOn(other, action, null);
  }

  public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
    return runAfterEitherOn(other, action, defaultExecutor());
  }

  public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action, Executor executor) {
    return runAfterEitherOn(other, action, Objects.requireNonNull(executor));
  }

  private <U> CompletableFuture<U> handleOn(BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
    return then(executor, () -> function.apply(outcome.value, outcome.failure));
  }

  public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
    return handleOn(function, null);
  }

  public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function) {
    return handleOn(function, defaultExecutor());
  }

  public <U> CompletableFuture<U> handleAsync(
    BiFunction<? super T, Throwable, ? extends U> function,
    Executor executor
  ) {
    return handleOn(function, Objects.requireNonNull(executor));
  }

  private CompletableFuture<T> whenCompleteOn(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
    return then(executor, () -> observe(action));
  }

  public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
    return whenCompleteOn(action, null);
  }

  public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
    return whenCompleteOn(action, defaultExecutor());
  }

  public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
    return whenCompleteOn(action, Objects.requireNonNull(executor));
  }

  private CompletableFuture<T> exceptionallyOn(Function<Throwable, ? extends T> function, Executor executor) {
    return then(executor, () -> outcome.failure == null ? outcome.value : function.apply(outcome.failure));
  }

  public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
    return exceptionallyOn(function, null);
  }

  public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
    return exceptionallyOn(function, defaultExecutor());
  }

  public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function, Executor executor) {
    return exceptionallyOn(function, Objects.requireNonNull(executor));
  }

  private CompletableFuture<T> exceptionallyComposeOn(
    Function<Throwable, ? extends CompletionStage<T>> function,
    Executor executor
  ) {
    return flatten(
      this.<CompletionStage<T>>then(executor, () -> outcome.failure == null ? this : function.apply(outcome.failure))
    );
  }

  public CompletableFuture<T> exceptionallyCompose(Function<Throwable, ? extends CompletionStage<T>> function) {
    return exceptionallyComposeOn(function, null);
  }

  public CompletableFuture<T> exceptionallyComposeAsync(Function<Throwable, ? extends CompletionStage<T>> function) {
    return exceptionallyComposeOn(function, defaultExecutor());
  }

  public CompletableFuture<T> exceptionallyComposeAsync(
    Function<Throwable, ? extends CompletionStage<T>> function,
    Executor executor
  ) {
    return exceptionallyComposeOn(function, Objects.requireNonNull(executor));
  }
}
