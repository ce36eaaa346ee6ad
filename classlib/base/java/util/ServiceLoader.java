package java.util;

import evemaker.internal.host.ClassPlaces;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the implementations of a service: those of the JDK's modules, then those that META-INF/services lists. */
public final class ServiceLoader<S> implements Iterable<S> {

  /** An implementation that has not been instantiated yet. */
  public interface Provider<S> extends Supplier<S> {
    Class<? extends S> type();
    S get();
  }

  private final Class<S> service;
  /** Null if only modules are searched. */
  private final ClassLoader loader;
  private final ModuleLayer layer;
  private final Map<String, S> instances = new HashMap<>();

  private ServiceLoader(Class<S> service, ClassLoader loader, ModuleLayer layer) {
    this.service = Objects.requireNonNull(service);
    this.loader = loader;
    this.layer = layer;
  }

  public static <S> ServiceLoader<S> load(Class<S> service) {
    return load(service, Thread.currentThread().getContextClassLoader());
  }

  public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader) {
    return new ServiceLoader<>(service, loader == null ? ClassLoader.getSystemClassLoader() : loader, null);
  }

  public static <S> ServiceLoader<S> loadInstalled(Class<S> service) {
    return new ServiceLoader<>(service, null, null);
  }

  public static <S> ServiceLoader<S> load(ModuleLayer layer, Class<S> service) {
    return new ServiceLoader<>(service, null, Objects.requireNonNull(layer));
  }

  public Stream<Provider<S>> stream() {
    return listed()
      .stream()
      .map(each -> each);
  }

  public Iterator<S> iterator() {
    return new Iterator<S>() {
      private Iterator<Listed> rest;

      public boolean hasNext() {
        if (rest == null) rest = listed().iterator();
        return rest.hasNext();
      }

      public S next() {
        if (!hasNext()) throw new NoSuchElementException();
        Listed next = rest.next();
        if (!instances.containsKey(next.name)) instances.put(next.name, next.get());
        return instances.get(next.name);
      }
    };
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

  private Collection<Listed> listed() {
    Map<String, Listed> found = new LinkedHashMap<>();
    if (layer != null) addFrom(layer, found);
    byte[] ofJdk = ClassPlaces.read(ClassPlaces.LIBRARY, "META-INF/jdk/services/" + service.getName());
    for (String line : ofJdk == null ? new String[0] : new String(ofJdk).split("\n")) {
      String name = line.substring(line.indexOf(' ') + 1);
      found.put(name, new Listed(name, null, true));
    }
    if (loader == null) return found.values();
    try {
      for (URL file : Collections.list(loader.getResources("META-INF/services/" + service.getName()))) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(file.openStream(), "UTF-8"))) {
          for (String line = in.readLine(); line != null; line = in.readLine()) {
            String name = line.split("#", 2)[0].trim();
            if (!name.isEmpty()) found.putIfAbsent(name, new Listed(name, loader, false));
          }
        }
      }
    } catch (IOException e) {
      throw failure("Error reading configuration file", e);
    }
    return found.values();
  }

  private void addFrom(ModuleLayer from, Map<String, Listed> found) {
    for (Module module : from.modules()) {
      for (ModuleDescriptor.Provides provides : module.getDescriptor().provides()) {
        if (!provides.service().equals(service.getName())) continue;
        for (String name : provides.providers())
          found.putIfAbsent(name, new Listed(name, module.getClassLoader(), true));
      }
    }
    for (ModuleLayer parent : from.parents()) addFrom(parent, found);
  }

  private ServiceConfigurationError failure(String message, Throwable cause) {
    return new ServiceConfigurationError(service.getName() + ": " + message, cause);
  }

  private final class Listed implements Provider<S> {

    final String name;
    private final ClassLoader source;
    private final boolean isInModule;

    Listed(String name, ClassLoader source, boolean isInModule) {
      this.name = name;
      this.source = source;
      this.isInModule = isInModule;
    }

    public Class<? extends S> type() {
      Method factory = factory();
      Class<?> type = factory == null ? named() : factory.getReturnType();
      if (service.isAssignableFrom(type)) return type.asSubclass(service);
      throw failure(name + " not a subtype", null);
    }

    public S get() {
      try {
        Method factory = factory();
        return service.cast(factory == null ? type().getConstructor().newInstance() : factory.invoke(null));
      } catch (NoSuchMethodException e) {
        throw failure(name + " Unable to get public no-arg constructor", e);
      } catch (ReflectiveOperationException | LinkageError e) {
        throw failure(
          "Provider " + name + " could not be instantiated",
          e instanceof InvocationTargetException ? e.getCause() : e
        );
      }
    }

    private Class<?> named() {
      try {
        return Class.forName(name, false, source);
      } catch (ClassNotFoundException e) {
        throw failure("Provider " + name + " not found", null);
      }
    }

    /** A provider in a module may have a static method that stands in for its constructor. */
    private Method factory() {
      try {
        Method method = isInModule ? named().getMethod("provider") : null;
        return method != null && Modifier.isStatic(method.getModifiers()) ? method : null;
      } catch (NoSuchMethodException none) {
        return null;
      }
    }
  }
}
