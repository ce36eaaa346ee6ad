package java.lang;

import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A module of the platform, one that a layer has defined, or a loader's unnamed one. It says what it declares, and the VM
 * enforces none of it.
 */
public final class Module implements AnnotatedElement {

  private final String name;
  private final ClassLoader loader;
  /** Null for the boot layer, which is made when asked for. */
  private final ModuleLayer layer;
  private final Supplier<ModuleDescriptor> describer;
  private ModuleDescriptor descriptor;
  /** Each is a word, such as "exports p", with the module that was granted it later. */
  private final Set<List<Object>> grants = new HashSet<>();

  Module(ClassLoader loader) {
    this(null, loader, null, () -> null);
  }

  Module(String name, ClassLoader loader, ModuleLayer layer, Supplier<ModuleDescriptor> describer) {
    this.name = name;
    this.loader = loader;
    this.layer = layer;
    this.describer = describer;
  }

  static Module of(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null) return PlatformModules.of(type.getPackageName());
    Module named = loader.modules == null ? null : loader.modules.get(type.getPackageName());
    return named != null ? named : loader.getUnnamedModule();
  }

  public boolean isNamed() {
    return name != null;
  }

  public String getName() {
    return name;
  }

  public ClassLoader getClassLoader() {
    return loader;
  }

  public ModuleDescriptor getDescriptor() {
    if (descriptor == null) descriptor = describer.get();
    return descriptor;
  }

  public ModuleLayer getLayer() {
    return layer == null && isNamed() ? ModuleLayer.boot() : layer;
  }

  public Set<String> getPackages() {
    if (isNamed()) return loader == null ? PlatformModules.packagesOf(name) : getDescriptor().packages();
    return Collections.unmodifiableSet(new HashSet<>(Package.knownTo(loader).keySet()));
  }

  public boolean canRead(Module other) {
    if (!isNamed() || other == this || has("reads", other)) return true;
    if (layer == null || !other.isNamed()) return other.isNamed() && other.layer == null;
    return layer
      .configuration()
      .findModule(name)
      .get()
      .reads()
      .stream()
      .anyMatch(read -> read.name().equals(other.name));
  }

  public Module addReads(Module other) {
    return grant("reads", other);
  }

  public boolean isExported(String packageName) {
    return isExported(packageName, null);
  }

  public boolean isExported(String packageName, Module other) {
    if (isOpen(packageName, other) || has("exports " + packageName, other)) return true;
    if (layer == null) return PlatformModules.exports(name, packageName);
    return getDescriptor()
      .exports()
      .stream()
      .anyMatch(each -> each.source().equals(packageName) && reaches(each.targets(), other));
  }

  public Module addExports(String packageName, Module other) {
    return grant("exports " + packageName, other);
  }

  public boolean isOpen(String packageName) {
    return isOpen(packageName, null);
  }

  public boolean isOpen(String packageName, Module other) {
    Objects.requireNonNull(packageName);
    if (!isNamed() || other == this || has("opens " + packageName, other)) return true;
    if (layer == null || !getPackages().contains(packageName)) return false;
    if (getDescriptor().isOpen() || getDescriptor().isAutomatic()) return true;
    return getDescriptor()
      .opens()
      .stream()
      .anyMatch(each -> each.source().equals(packageName) && reaches(each.targets(), other));
  }

  public Module addOpens(String packageName, Module other) {
    return grant("opens " + packageName, other);
  }

  public Module addUses(Class<?> service) {
    return grant("uses " + service.getName(), this);
  }

  public boolean canUse(Class<?> service) {
    if (layer == null || has("uses " + service.getName(), this)) return true;
    return getDescriptor().isAutomatic() || getDescriptor().uses().contains(service.getName());
  }

  public InputStream getResourceAsStream(String resource) throws IOException {
    ClassLoader finder = loader == null ? ClassLoader.getPlatformClassLoader() : loader;
    return finder.getResourceAsStream(resource.startsWith("/") ? resource.substring(1) : resource);
  }

  /** None: the VM does not load a module's declaration as a class. */
  public Annotation[] getDeclaredAnnotations() {
    return new Annotation[0];
  }

  public String toString() {
    return isNamed() ? "module " + name : "unnamed module @" + Integer.toHexString(System.identityHashCode(this));
  }

  private Module grant(String what, Module other) {
    grants.add(Arrays.asList(what, Objects.requireNonNull(other)));
    return this;
  }

  private boolean has(String what, Module other) {
    return !grants.isEmpty() && grants.contains(Arrays.asList(what, other));
  }

  private static boolean reaches(Set<String> targets, Module other) {
    return targets.isEmpty() || (other != null && other.isNamed() && targets.contains(other.name));
  }
}
