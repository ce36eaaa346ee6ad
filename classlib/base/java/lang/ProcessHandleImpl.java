package java.lang;

import evemaker.internal.host.HostProcess;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A process by its number, under the name that the JDK's interface asks for. Its relatives are read from /proc. */
final class ProcessHandleImpl implements ProcessHandle {

  private static final int POLL_MILLIS = 20;
  private static final int MILLIS_PER_TICK = 10;
  // The fields of /proc/PID/stat, counted from the one after the name.
  private static final int STATE = 0,
    PARENT = 1,
    USER_TICKS = 11,
    SYSTEM_TICKS = 12,
    START_TICKS = 19;

  private final long pid;

  ProcessHandleImpl(long pid) {
    this.pid = pid;
  }

  static ProcessHandleImpl current() {
    return new ProcessHandleImpl(Runtime.processId());
  }

  static Optional<ProcessHandle> get(long pid) {
    return Optional.<ProcessHandle>of(new ProcessHandleImpl(pid)).filter(ProcessHandle::isAlive);
  }

  /** 0 gives every process. */
  static Stream<ProcessHandle> children(long parent) {
    requireProc();
    return Arrays.stream(new File("/proc").list())
      .filter(name -> Character.isDigit(name.charAt(0)))
      .map(name -> new ProcessHandleImpl(Long.parseLong(name)))
      .filter(each -> parent == 0 || each.number(PARENT).orElse(-1L) == parent)
      .map(each -> each);
  }

  private static void requireProc() {
    if (!new File("/proc/self/stat").exists()) throw new UnsupportedOperationException("Listing processes needs Linux");
  }

  private static Optional<String> textOf(String path) {
    try (InputStream in = new FileInputStream(path)) {
      return Optional.of(new String(in.readAllBytes(), "UTF-8"));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  private Optional<String> field(int index) {
    return textOf("/proc/" + pid + "/stat").map(line -> line.substring(line.lastIndexOf(')') + 2).split(" ")[index]);
  }

  private Optional<Long> number(int index) {
    return field(index).map(Long::valueOf);
  }

  public long pid() {
    return pid;
  }

  public boolean isAlive() {
    return (
      pid == Runtime.processId() ||
      (pid > 0 && pid == (int) pid && HostProcess.signal((int) pid, "none") && !field(STATE).orElse("").equals("Z"))
    );
  }

  public Optional<ProcessHandle> parent() {
    return number(PARENT).flatMap(ProcessHandleImpl::get);
  }

  public Stream<ProcessHandle> children() {
    return children(pid);
  }

  public Stream<ProcessHandle> descendants() {
    return children().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  public CompletableFuture<ProcessHandle> onExit() {
    if (pid == Runtime.processId()) throw new IllegalStateException("onExit for current process not allowed");
    return afterExit(this, this::isAlive);
  }

  static <T> CompletableFuture<T> afterExit(T result, BooleanSupplier isAlive) {
    CompletableFuture<T> ended = new CompletableFuture<>();
    Thread watcher = new Thread(() -> {
      try {
        while (isAlive.getAsBoolean() && !ended.isDone()) Thread.sleep(POLL_MILLIS);
        ended.complete(result);
      } catch (InterruptedException e) {
        ended.completeExceptionally(e);
      }
    }, "process reaper");
    watcher.setDaemon(true);
    watcher.start();
    return ended;
  }

  public boolean supportsNormalTermination() {
    return File.separatorChar == '/';
  }

  public boolean destroy() {
    return end("term");
  }

  public boolean destroyForcibly() {
    return end("kill");
  }

  private boolean end(String signal) {
    if (pid == Runtime.processId()) throw new IllegalStateException("destroy of current process not allowed");
    return HostProcess.signal((int) pid, signal);
  }

  public ProcessHandle.Info info() {
    return new Facts();
  }

  public int compareTo(ProcessHandle other) {
    return Long.compare(pid, other.pid());
  }

  public boolean equals(Object other) {
    return other instanceof ProcessHandleImpl && ((ProcessHandleImpl) other).pid == pid;
  }

  public int hashCode() {
    return Long.hashCode(pid);
  }

  public String toString() {
    return Long.toString(pid);
  }

  /** Each is empty where the system does not tell. */
  private final class Facts implements ProcessHandle.Info {

    public Optional<String> command() {
      try {
        return Optional.of(Files.readSymbolicLink(Paths.get("/proc/" + pid + "/exe")).toString());
      } catch (IOException unknown) {
        return Optional.empty();
      }
    }

    public Optional<String[]> arguments() {
      return textOf("/proc/" + pid + "/cmdline")
        .map(line -> line.split("\0"))
        .filter(words -> words.length > 1)
        .map(words -> Arrays.copyOfRange(words, 1, words.length));
    }

    public Optional<String> commandLine() {
      return command().map(
        command ->
          command +
          arguments()
            .map(words -> " " + String.join(" ", words))
            .orElse("")
      );
    }

    public Optional<Instant> startInstant() {
      Optional<Long> boot = textOf("/proc/stat").map(text -> Long.valueOf(text.split("\nbtime ")[1].split("\n")[0]));
      return boot.flatMap(seconds ->
        number(START_TICKS).map(ticks -> Instant.ofEpochMilli(seconds * 1000 + ticks * MILLIS_PER_TICK))
      );
    }

    public Optional<Duration> totalCpuDuration() {
      return number(USER_TICKS).map(ticks ->
        Duration.ofMillis((ticks + number(SYSTEM_TICKS).orElse(0L)) * MILLIS_PER_TICK)
      );
    }

    public Optional<String> user() {
      try {
        return Optional.of(Files.getOwner(Paths.get("/proc/" + pid)).getName());
      } catch (IOException unknown) {
        return Optional.empty();
      }
    }
  }
}
