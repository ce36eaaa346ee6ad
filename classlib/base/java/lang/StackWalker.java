package java.lang;

import evemaker.internal.reflect.CallStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Goes through the calls of the current thread, innermost first. */
public final class StackWalker {

  public enum Option {
    RETAIN_CLASS_REFERENCE,
    SHOW_REFLECT_FRAMES,
    SHOW_HIDDEN_FRAMES,
  }

  /** One call. */
  public interface StackFrame {
    Class<?> getDeclaringClass();

    StackTraceElement toStackTraceElement();

    default String getClassName() {
      return toStackTraceElement().getClassName();
    }

    default String getMethodName() {
      return toStackTraceElement().getMethodName();
    }

    default String getFileName() {
      return toStackTraceElement().getFileName();
    }

    default int getLineNumber() {
      return toStackTraceElement().getLineNumber();
    }

    default boolean isNativeMethod() {
      return toStackTraceElement().isNativeMethod();
    }
  }

  private final boolean retainsClasses;
  private final boolean showsReflection;

  private StackWalker(Set<Option> options) {
    retainsClasses = options.contains(Option.RETAIN_CLASS_REFERENCE);
    showsReflection = options.contains(Option.SHOW_REFLECT_FRAMES) || options.contains(Option.SHOW_HIDDEN_FRAMES);
  }

  public static StackWalker getInstance() {
    return getInstance(Set.of());
  }

  public static StackWalker getInstance(Option option) {
    return getInstance(Set.of(option));
  }

  public static StackWalker getInstance(Set<Option> options) {
    return new StackWalker(options);
  }

  public static StackWalker getInstance(Set<Option> options, int estimatedDepth) {
    return getInstance(options);
  }

  public <T> T walk(Function<? super Stream<StackFrame>, ? extends T> function) {
    return function.apply(frames().stream());
  }

  public void forEach(Consumer<? super StackFrame> action) {
    frames().forEach(action);
  }

  public Class<?> getCallerClass() {
    List<StackFrame> frames = frames();
    if (frames.size() < 2) throw new IllegalCallerException("no caller frame");
    return frames.get(1).getDeclaringClass();
  }

  private List<StackFrame> frames() {
    Map<String, Class<?>> classes = new HashMap<>();
    for (Class<?> type : CallStack.classes()) classes.putIfAbsent(type.getName(), type);
    List<StackFrame> frames = new ArrayList<>();
    for (StackTraceElement element : new Throwable().getStackTrace()) {
      Class<?> type = classes.get(element.getClassName());
      boolean isReflection = element.getClassName().startsWith("java.lang.reflect.");
      if (type != StackWalker.class && (showsReflection || !isReflection)) frames.add(new Frame(type, element));
    }
    return frames;
  }

  private final class Frame implements StackFrame {

    private final Class<?> type;
    private final StackTraceElement element;

    Frame(Class<?> type, StackTraceElement element) {
      this.type = type;
      this.element = element;
    }

    public Class<?> getDeclaringClass() {
      if (!retainsClasses) throw new UnsupportedOperationException("No access to RETAIN_CLASS_REFERENCE");
      return type;
    }

    public StackTraceElement toStackTraceElement() {
      return element;
    }

    public String toString() {
      return element.toString();
    }
  }
}
