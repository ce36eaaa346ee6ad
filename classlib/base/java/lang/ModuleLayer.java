package java.lang;

import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolvedModule;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Modules that were resolved together, each with the loader of its classes. */
public final class ModuleLayer {

  private static ModuleLayer empty;
  private static ModuleLayer boot;

  private final List<ModuleLayer> parents;
  private final Map<String, Module> modules = new HashMap<>();
  private Configuration configuration;

  private ModuleLayer(Configuration configuration, List<ModuleLayer> parents) {
    this.configuration = configuration;
    this.parents = List.copyOf(parents);
  }

  /** Changes the modules of one layer. */
  public static final class Controller {

    private final ModuleLayer layer;

    private Controller(ModuleLayer layer) {
      this.layer = layer;
    }

    public ModuleLayer layer() {
      return layer;
    }

    public Controller addReads(Module source, Module target) {
      own(source).addReads(target);
      return this;
    }

    public Controller addExports(Module source, String packageName, Module target) {
      own(source).addExports(packageName, target);
      return this;
    }

    public Controller addOpens(Module source, String packageName, Module target) {
      own(source).addOpens(packageName, target);
      return this;
    }

    private Module own(Module module) {
      if (module.getLayer() == layer) return module;
      throw new IllegalArgumentException(module + " not in layer");
    }
  }

  public static ModuleLayer empty() {
    if (empty == null) empty = new ModuleLayer(null, List.of());
    return empty;
  }

  public static ModuleLayer boot() {
    if (boot == null) {
      ModuleLayer layer = new ModuleLayer(null, List.of(empty()));
      for (Module module : PlatformModules.all()) layer.modules.put(module.getName(), module);
      boot = layer;
    }
    return boot;
  }

  public ModuleLayer defineModules(Configuration configuration, Function<String, ClassLoader> loaders) {
    return defineModules(configuration, List.of(this), loaders).layer();
  }

  public ModuleLayer defineModulesWithOneLoader(Configuration configuration, ClassLoader parent) {
    return defineModulesWithOneLoader(configuration, List.of(this), parent).layer();
  }

  public static Controller defineModules(
    Configuration configuration,
    List<ModuleLayer> parents,
    Function<String, ClassLoader> loaders
  ) {
    ModuleLayer layer = new ModuleLayer(configuration, parents);
    for (ResolvedModule resolved : configuration.modules()) {
      ModuleDescriptor descriptor = resolved.reference().descriptor();
      ClassLoader loader = loaders.apply(resolved.name());
      if (loader == null) throw new LayerInstantiationException("loader can't be 'null' or the platform class loader");
      Module module = new Module(resolved.name(), loader, layer, () -> descriptor);
      layer.modules.put(resolved.name(), module);
      if (loader.modules == null) loader.modules = new HashMap<>();
      for (String name : descriptor.packages()) {
        if (loader.modules.putIfAbsent(name, module) != null) throw new LayerInstantiationException(
          "Package " + name + " in more than one module"
        );
      }
    }
    return new Controller(layer);
  }

  /** Each module must lie in a jar or a folder. */
  public static Controller defineModulesWithOneLoader(
    Configuration configuration,
    List<ModuleLayer> parents,
    ClassLoader parent
  ) {
    List<URL> places = new ArrayList<>();
    for (ResolvedModule module : configuration.modules()) {
      try {
        places.add(module.reference().location().orElseThrow(MalformedURLException::new).toURL());
      } catch (MalformedURLException e) {
        throw new LayerInstantiationException("The module " + module.name() + " is not in a jar or a folder", e);
      }
    }
    ClassLoader loader = new URLClassLoader(places.toArray(new URL[0]), parent);
    return defineModules(configuration, parents, name -> loader);
  }

  public Configuration configuration() {
    if (configuration == null) {
      configuration =
        this == empty
          ? Configuration.empty()
          : Configuration.empty().resolve(ModuleFinder.ofSystem(), ModuleFinder.of(), modules.keySet());
    }
    return configuration;
  }

  public List<ModuleLayer> parents() {
    return parents;
  }

  public Set<Module> modules() {
    return Set.copyOf(modules.values());
  }

  public Optional<Module> findModule(String name) {
    Optional<Module> found = Optional.ofNullable(modules.get(Objects.requireNonNull(name)));
    for (ModuleLayer parent : parents) if (!found.isPresent()) found = parent.findModule(name);
    return found;
  }

  public ClassLoader findLoader(String name) {
    return findModule(name)
      .orElseThrow(() -> new IllegalArgumentException("Module " + name + " not known in this layer"))
      .getClassLoader();
  }

  public String toString() {
    return String.join(", ", modules.keySet());
  }
}
