package java.io;

import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;

/** Judges what a stream of objects is about to make. */
public interface ObjectInputFilter {
  Status checkInput(FilterInfo info);

  static ObjectInputFilter allowFilter(Predicate<Class<?>> test, Status otherwise) {
    return Config.byClass(test, Status.ALLOWED, otherwise);
  }

  static ObjectInputFilter rejectFilter(Predicate<Class<?>> test, Status otherwise) {
    return Config.byClass(test, Status.REJECTED, otherwise);
  }

  static ObjectInputFilter merge(ObjectInputFilter first, ObjectInputFilter second) {
    Objects.requireNonNull(first, "filter");
    if (second == null) return first;
    return info -> {
      Status one = Objects.requireNonNull(first.checkInput(info), "status");
      if (one == Status.REJECTED) return one;
      Status other = Objects.requireNonNull(second.checkInput(info), "other status");
      return other == Status.UNDECIDED ? one : other;
    };
  }

  static ObjectInputFilter rejectUndecidedClass(ObjectInputFilter filter) {
    Objects.requireNonNull(filter, "filter");
    return info -> {
      Status status = Objects.requireNonNull(filter.checkInput(info), "status");
      Class<?> type = info.serialClass();
      if (type == null || status != Status.UNDECIDED) return status;
      if (!type.isArray()) return Status.REJECTED;
      while (type.isArray()) type = type.getComponentType();
      if (type.isPrimitive()) return status;
      FilterInfo element = new ObjectInputStream.Progress(
        type,
        -1,
        info.depth(),
        info.references(),
        info.streamBytes()
      );
      return filter.checkInput(element) == Status.ALLOWED ? Status.ALLOWED : Status.REJECTED;
    };
  }

  /** What is about to be read, and how much has been. */
  interface FilterInfo {
    Class<?> serialClass();
    long arrayLength();
    long depth();
    long references();
    long streamBytes();
  }

  enum Status {
    UNDECIDED,
    ALLOWED,
    REJECTED,
  }

  /** The filter and the factory of filters that serve the whole program. */
  final class Config {

    private static final BinaryOperator<ObjectInputFilter> BUILT_IN = (current, next) ->
      next != null ? next : getSerialFilter();
    private static ObjectInputFilter filter = configuredFilter();
    private static BinaryOperator<ObjectInputFilter> factory = configuredFactory();
    private static boolean isFactoryUsed;

    private Config() {}

    private static ObjectInputFilter configuredFilter() {
      String patterns = System.getProperty("jdk.serialFilter");
      return patterns == null ? null : createFilter(patterns);
    }

    @SuppressWarnings("unchecked")
    private static BinaryOperator<ObjectInputFilter> configuredFactory() {
      String name = System.getProperty("jdk.serialFilterFactory");
      if (name == null) return BUILT_IN;
      try {
        return (BinaryOperator<ObjectInputFilter>) ClassLoader.getSystemClassLoader()
          .loadClass(name)
          .getConstructor()
          .newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("invalid jdk.serialFilterFactory: " + name, e);
      }
    }

    static ObjectInputFilter filterFor(ObjectInputFilter current, ObjectInputFilter next) {
      isFactoryUsed = true;
      return factory.apply(current, next);
    }

    static ObjectInputFilter byClass(Predicate<Class<?>> test, Status ifTrue, Status otherwise) {
      Objects.requireNonNull(test, "predicate");
      Objects.requireNonNull(otherwise, "otherStatus");
      return info -> info.serialClass() == null ? Status.UNDECIDED : test.test(info.serialClass()) ? ifTrue : otherwise;
    }

    public static ObjectInputFilter getSerialFilter() {
      return filter;
    }

    public static synchronized void setSerialFilter(ObjectInputFilter wanted) {
      Objects.requireNonNull(wanted, "filter");
      if (filter != null) throw new IllegalStateException("Serial filter can only be set once");
      filter = wanted;
    }

    public static BinaryOperator<ObjectInputFilter> getSerialFilterFactory() {
      return factory;
    }

    public static synchronized void setSerialFilterFactory(BinaryOperator<ObjectInputFilter> wanted) {
      Objects.requireNonNull(wanted, "filterFactory");
      if (isFactoryUsed || factory != BUILT_IN) throw new IllegalStateException("Cannot replace filter factory");
      factory = wanted;
    }

    public static ObjectInputFilter createFilter(String patterns) {
      return PatternFilter.of(Objects.requireNonNull(patterns, "pattern"));
    }
  }
}
