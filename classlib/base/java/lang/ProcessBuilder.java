package java.lang;

import evemaker.internal.host.HostProcess;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Describes a process and starts it. */
public final class ProcessBuilder {

  private List<String> command;
  private File directory;
  private Map<String, String> environment;
  private Redirect input = Redirect.PIPE;
  private Redirect output = Redirect.PIPE;
  private Redirect error = Redirect.PIPE;
  private boolean mergeErrors;

  public ProcessBuilder(List<String> command) {
    command(command);
  }

  public ProcessBuilder(String... command) {
    command(command);
  }

  public ProcessBuilder command(List<String> command) {
    this.command = Objects.requireNonNull(command);
    return this;
  }

  public ProcessBuilder command(String... command) {
    return command(new ArrayList<>(Arrays.asList(command)));
  }

  public List<String> command() {
    return command;
  }

  public Map<String, String> environment() {
    if (environment == null) environment = new HashMap<>(System.getenv());
    return environment;
  }

  public File directory() {
    return directory;
  }

  public ProcessBuilder directory(File directory) {
    this.directory = directory;
    return this;
  }

  public ProcessBuilder redirectInput(Redirect source) {
    if (source.type == Redirect.Type.WRITE || source.type == Redirect.Type.APPEND) {
      throw new IllegalArgumentException("Redirect invalid for reading: " + source);
    }
    input = source;
    return this;
  }

  private static Redirect forWriting(Redirect target) {
    if (target.type == Redirect.Type.READ) {
      throw new IllegalArgumentException("Redirect invalid for writing: " + target);
    }
    return target;
  }

  public ProcessBuilder redirectOutput(Redirect target) {
    output = forWriting(target);
    return this;
  }

  public ProcessBuilder redirectError(Redirect target) {
    error = forWriting(target);
    return this;
  }

  public ProcessBuilder redirectInput(File file) {
    return redirectInput(Redirect.from(file));
  }

  public ProcessBuilder redirectOutput(File file) {
    return redirectOutput(Redirect.to(file));
  }

  public ProcessBuilder redirectError(File file) {
    return redirectError(Redirect.to(file));
  }

  public Redirect redirectInput() {
    return input;
  }

  public Redirect redirectOutput() {
    return output;
  }

  public Redirect redirectError() {
    return error;
  }

  public ProcessBuilder inheritIO() {
    return redirectInput(Redirect.INHERIT).redirectOutput(Redirect.INHERIT).redirectError(Redirect.INHERIT);
  }

  public boolean redirectErrorStream() {
    return mergeErrors;
  }

  public ProcessBuilder redirectErrorStream(boolean merge) {
    mergeErrors = merge;
    return this;
  }

  public Process start() throws IOException {
    String[] words = command.toArray(new String[0]);
    for (String word : words) Objects.requireNonNull(word);
    String program = words[0];
    String[] redirections = { input.forHost(), output.forHost(), mergeErrors ? "output" : error.forHost() };
    try {
      return new HostProcess(words, directory == null ? null : directory.getPath(), environment(), redirections);
    } catch (IOException e) {
      throw new IOException(
        "Cannot run program \"" +
          program +
          "\"" +
          (directory == null ? "" : " (in directory \"" + directory + "\")") +
          ": " +
          e.getMessage(),
        e
      );
    }
  }

  /** A thread copies each process's output to the next one's input. */
  public static List<Process> startPipeline(List<ProcessBuilder> builders) throws IOException {
    for (int at = 0; at < builders.size(); at++) {
      if (
        (at > 0 && builders.get(at).input != Redirect.PIPE) ||
        (at < builders.size() - 1 && builders.get(at).output != Redirect.PIPE)
      ) {
        throw new IllegalArgumentException("The redirects between the processes of a pipeline must be PIPE");
      }
    }
    List<Process> started = new ArrayList<>();
    try {
      for (ProcessBuilder builder : builders) started.add(builder.start());
    } catch (IOException | RuntimeException e) {
      for (Process process : started) process.destroyForcibly();
      throw e;
    }
    for (int at = 1; at < started.size(); at++) ((HostProcess) started.get(at - 1)).pipeTo(started.get(at));
    return started;
  }

  /** Where one of a process's standard streams leads. */
  public static class Redirect {

    public static final Redirect PIPE = new Redirect(Type.PIPE, null);
    public static final Redirect INHERIT = new Redirect(Type.INHERIT, null);
    public static final Redirect DISCARD = to(new File(File.separatorChar == '/' ? "/dev/null" : "NUL"));
    final Type type;
    private final File file;

    /** The kinds of redirection. */
    public enum Type {
      PIPE,
      INHERIT,
      READ,
      WRITE,
      APPEND,
    }

    private Redirect(Type type, File file) {
      this.type = type;
      this.file = file;
    }

    public static Redirect from(File file) {
      return new Redirect(Type.READ, Objects.requireNonNull(file));
    }

    public static Redirect to(File file) {
      return new Redirect(Type.WRITE, Objects.requireNonNull(file));
    }

    public static Redirect appendTo(File file) {
      return new Redirect(Type.APPEND, Objects.requireNonNull(file));
    }

    public Type type() {
      return type;
    }

    public File file() {
      return file;
    }

    String forHost() {
      if (this == DISCARD) return "discard";
      return file == null ? type.name().toLowerCase() : (type == Type.APPEND ? "a" : "w") + file;
    }

    public boolean equals(Object other) {
      return (
        other instanceof Redirect && type == ((Redirect) other).type && Objects.equals(file, ((Redirect) other).file)
      );
    }

    public int hashCode() {
      return Objects.hash(type, file);
    }

    public String toString() {
      return file == null
        ? type.name()
        : "redirect to " + type.name().toLowerCase() + (type == Type.READ ? " from" : " to") + " file \"" + file + "\"";
    }
  }
}
