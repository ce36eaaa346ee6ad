package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URL;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the implementations of a service that META-INF/services lists. */
public final class ServiceLoader<S> implements Iterable<S> {

  /** An implementation that has not been instantiated yet. */
  public interface Provider<S> extends Supplier<S> {
    Class<? extends S> type();
    S get();
  }

  private final Class<S> service;
  private final ClassLoader loader;
  private final Map<String, S> instances = new HashMap<>();

  private ServiceLoader(Class<S> service, ClassLoader loader) {
    this.service = Objects.requireNonNull(service);
    this.loader = loader == null ? ClassLoader.getSystemClassLoader() : loader;
  }

  public static <S> ServiceLoader<S> load(Class<S> service) {
    return load(service, Thread.currentThread().getContextClassLoader());
  }

  public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader) {
    return new ServiceLoader<>(service, loader);
  }

  private Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    try {
      for (URL file : Collections.list(loader.getResources("META-INF/services/" + service.getName()))) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(file.openStream(), "UTF-8"))) {
          for (String line = in.readLine(); line != null; line = in.readLine()) names.add(line.split("#", 2)[0].trim());
        }
      }
    } catch (IOException e) {
      throw failure("Error reading configuration file", e);
    }
    names.remove("");
    return names;
  }

  private ServiceConfigurationError failure(String message, Throwable cause) {
    return new ServiceConfigurationError(service.getName() + ": " + message, cause);
  }

  private Provider<S> provider(String name) {
    return new Provider<S>() {
      public Class<? extends S> type() {
        try {
          return Class.forName(name, false, loader).asSubclass(service);
        } catch (ClassNotFoundException e) {
          throw failure("Provider " + name + " not found", null);
        } catch (ClassCastException e) {
          throw failure(name + " not a subtype", null);
        }
      }

      public S get() {
        try {
          return type().getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
          throw failure("Provider " + name + " could not be instantiated", e.getCause());
        }
      }
    };
  }

  public Stream<Provider<S>> stream() {
    return names().stream().map(this::provider);
  }

  public Iterator<S> iterator() {
    return names()
      .stream()
      .map(name -> instances.computeIfAbsent(name, same -> provider(name).get()))
      .iterator();
  }

  public Optional<S> findFirst() {
    Iterator<S> all = iterator();
    return all.hasNext() ? Optional.of(all.next()) : Optional.empty();
  }

  public void reload() {
    instances.clear();
  }

  public String toString() {
    return "java.util.ServiceLoader[" + service.getName() + "]";
  }
}
