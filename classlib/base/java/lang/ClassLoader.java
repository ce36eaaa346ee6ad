package java.lang;

import evemaker.internal.host.ClassPlaces;
import evemaker.internal.host.ResourceUrls;
import evemaker.internal.reflect.CallStack;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds classes and resources, asking its parent first. */
public abstract class ClassLoader {

  static boolean hasUserLoaders;
  private static ClassLoader system;
  private static ClassLoader platform;

  private final Object handle;
  /** What the JDK's classes keep for each loader. */
  Object valuesOfJdk;
  private final ClassLoader parent;
  private final String name;
  Map<String, Package> packages;
  /** The named modules that a layer has given it, by package. */
  Map<String, Module> modules;
  /** By the name of a class, of a package followed by a dot, or "" for the default. */
  private Map<String, Boolean> assertions;
  private Module module;
  /** By the name of a class. Null unless the loader is parallel capable. */
  private final Map<String, Object> locks = isRegisteredAsParallelCapable() ? new HashMap<>() : null;

  protected ClassLoader() {
    this(getSystemClassLoader());
  }

  protected ClassLoader(ClassLoader parent) {
    this(null, parent);
  }

  protected ClassLoader(String name, ClassLoader parent) {
    this.name = name;
    this.parent = parent;
    handle = attach(this instanceof ApplicationLoader);
    hasUserLoaders |= !(this instanceof ApplicationLoader);
  }

  public static ClassLoader getSystemClassLoader() {
    if (system == null) system = new ApplicationLoader();
    return system;
  }

  /** It finds the library's classes and no others. */
  public static ClassLoader getPlatformClassLoader() {
    if (platform == null) platform = new ClassLoader("platform", null) {};
    return platform;
  }

  public static URL getSystemResource(String name) {
    return getSystemClassLoader().getResource(name);
  }

  public static Enumeration<URL> getSystemResources(String name) throws IOException {
    return getSystemClassLoader().getResources(name);
  }

  public static InputStream getSystemResourceAsStream(String name) {
    return getSystemClassLoader().getResourceAsStream(name);
  }

  public final ClassLoader getParent() {
    return parent;
  }

  public void setDefaultAssertionStatus(boolean enabled) {
    chooseAssertions("", enabled);
  }

  public void setPackageAssertionStatus(String name, boolean enabled) {
    chooseAssertions(name == null ? "." : name + ".", enabled);
  }

  public void setClassAssertionStatus(String name, boolean enabled) {
    chooseAssertions(name, enabled);
  }

  public void clearAssertionStatus() {
    assertions = null;
    setDefaultAssertionStatus(false);
  }

  private void chooseAssertions(String name, boolean enabled) {
    if (assertions == null) assertions = new HashMap<>();
    assertions.put(name, enabled);
  }

  /** Null leaves it to the command line. */
  Boolean assertionStatusOf(String className) {
    if (assertions == null) return null;
    Boolean chosen = assertions.get(className);
    if (chosen == null && className.indexOf('.') < 0) chosen = assertions.get(".");
    for (int dot = className.lastIndexOf('.'); chosen == null && dot > 0; dot = className.lastIndexOf('.', dot - 1)) {
      chosen = assertions.get(className.substring(0, dot + 1));
    }
    return chosen != null ? chosen : assertions.get("");
  }

  public String getName() {
    return name;
  }

  public Class<?> loadClass(String name) throws ClassNotFoundException {
    return loadClass(name, false);
  }

  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> found = findLoadedClass(name);
      if (found == null) found = parent == null ? findBuiltIn(false, name) : askParent(name);
      if (found == null) found = findClass(name);
      if (resolve) resolveClass(found);
      return found;
    }
  }

  protected Object getClassLoadingLock(String name) {
    if (locks == null) return this;
    synchronized (locks) {
      Object lock = locks.get(name);
      if (lock == null) locks.put(name, (lock = new Object()));
      return lock;
    }
  }

  protected static boolean registerAsParallelCapable() {
    Class<?> caller = CallStack.callerOf(ClassLoader.class);
    if (isParallelCapable(caller.getSuperclass())) caller.isParallelCapable = true;
    return caller.isParallelCapable;
  }

  public final boolean isRegisteredAsParallelCapable() {
    return isParallelCapable(getClass());
  }

  /** The library's own loaders all are. */
  private static boolean isParallelCapable(Class<?> type) {
    return type.isParallelCapable || type.getName().startsWith("java.");
  }

  protected Class<?> findClass(String module, String name) {
    try {
      return module == null ? findClass(name) : null;
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  protected URL findResource(String module, String name) throws IOException {
    return module == null ? findResource(name) : null;
  }

  /** Null has the library looked for on {@code java.library.path}. */
  protected String findLibrary(String name) {
    return null;
  }

  protected final void setSigners(Class<?> type, Object[] signers) {
    type.signers = signers;
  }

  protected Class<?> findClass(String name) throws ClassNotFoundException {
    throw new ClassNotFoundException(name);
  }

  protected final native Class<?> findLoadedClass(String name);

  protected final Class<?> findSystemClass(String name) throws ClassNotFoundException {
    return getSystemClassLoader().loadClass(name);
  }

  protected final Class<?> defineClass(byte[] bytes, int offset, int length) {
    return defineClass(null, bytes, offset, length);
  }

  protected final Class<?> defineClass(String name, byte[] bytes, int offset, int length) {
    if (name != null && name.startsWith("java.")) {
      throw new SecurityException("Prohibited package name: " + name.substring(0, name.lastIndexOf('.')));
    }
    byte[] copy = new byte[length];
    System.arraycopy(bytes, offset, copy, 0, length);
    return define(name, copy);
  }

  protected final Class<?> defineClass(String name, byte[] bytes, int offset, int length, ProtectionDomain domain) {
    Class<?> defined = defineClass(name, bytes, offset, length);
    defined.domain = domain;
    return defined;
  }

  protected final Class<?> defineClass(String name, ByteBuffer buffer, ProtectionDomain domain) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return defineClass(name, bytes, 0, bytes.length, domain);
  }

  /** For {@code MethodHandles.Lookup}, which is in another package. */
  public final Class<?> defineForLookup(byte[] bytes) {
    return define(null, bytes.clone());
  }

  protected Package definePackage(
    String name,
    String specificationTitle,
    String specificationVersion,
    String specificationVendor,
    String title,
    String version,
    String vendor,
    URL sealBase
  ) {
    if (getDefinedPackage(name) != null) throw new IllegalArgumentException(name);
    Package defined = new Package(name, this);
    defined.declare("Specification", specificationTitle, specificationVersion, specificationVendor);
    defined.declare("Implementation", title, version, vendor);
    defined.sealBase = sealBase;
    Package.knownTo(this).put(name, defined);
    return defined;
  }

  public final Package getDefinedPackage(String name) {
    return Package.knownTo(this).get(Objects.requireNonNull(name));
  }

  public final Package[] getDefinedPackages() {
    return Package.knownTo(this)
      .values()
      .toArray(new Package[0]);
  }

  protected Package[] getPackages() {
    List<Package> all = new ArrayList<>();
    for (ClassLoader loader = this; loader != null; loader = loader.parent) all.addAll(
      Package.knownTo(loader).values()
    );
    all.addAll(Package.knownTo(null).values());
    return all.toArray(new Package[0]);
  }

  protected Package getPackage(String name) {
    Package own = getDefinedPackage(name);
    if (own != null) return own;
    return parent == null ? Package.knownTo(null).get(name) : parent.getPackage(name);
  }

  public final Module getUnnamedModule() {
    if (module == null) module = new Module(this);
    return module;
  }

  /** Only checks its argument: the VM links each method when it is first called. */
  protected final void resolveClass(Class<?> type) {
    if (type == null) throw new NullPointerException();
  }

  public URL getResource(String name) {
    URL inherited = parent == null ? builtInResource(false, name) : parent.getResource(name);
    return inherited == null ? findResource(name) : inherited;
  }

  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> all = parent == null ? builtInResources(false, name, 1) : Collections.list(parent.getResources(name));
    all.addAll(Collections.list(findResources(name)));
    return Collections.enumeration(all);
  }

  public Stream<URL> resources(String name) {
    try {
      return Collections.list(getResources(name)).stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public InputStream getResourceAsStream(String name) {
    URL url = getResource(name);
    try {
      return url == null ? null : url.openStream();
    } catch (IOException unreadable) {
      return null;
    }
  }

  protected URL findResource(String name) {
    return null;
  }

  protected Enumeration<URL> findResources(String name) throws IOException {
    return Collections.emptyEnumeration();
  }

  private Class<?> askParent(String name) {
    try {
      return parent.loadClass(name, false);
    } catch (ClassNotFoundException notInherited) {
      return null;
    }
  }

  private static URL builtInResource(boolean isApplication, String name) {
    List<URL> urls = builtInResources(isApplication, name, 1);
    return urls.isEmpty() ? null : urls.get(0);
  }

  private static List<URL> builtInResources(boolean isApplication, String name, int limit) {
    List<URL> urls = new ArrayList<>();
    int end = isApplication ? ClassPlaces.count() : ClassPlaces.FIRST_OF_APPLICATION;
    int place = isApplication ? ClassPlaces.FIRST_OF_APPLICATION : ClassPlaces.LIBRARY;
    for (; place < end && urls.size() < limit; place++) {
      if (ClassPlaces.holds(place, name)) urls.add(ResourceUrls.of(place, name));
    }
    return urls;
  }

  /** A class of the library, or of the library and the application; null if there is none. */
  static native Class<?> findBuiltIn(boolean isApplication, String name);

  private native Object attach(boolean isApplication);

  private native Class<?> define(String name, byte[] bytes);

  /** Stands for the VM's own loader of the class path. */
  private static final class ApplicationLoader extends ClassLoader {

    ApplicationLoader() {
      super("app", null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Class<?> found = name.startsWith("[") ? null : findBuiltIn(true, name);
      return found == null ? super.findClass(name) : found;
    }

    @Override
    protected URL findResource(String name) {
      return builtInResource(true, name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
      return Collections.enumeration(builtInResources(true, name, Integer.MAX_VALUE));
    }

    // Reading a resource is common at start-up, and need not load java.net.
    @Override
    public InputStream getResourceAsStream(String name) {
      for (int place = 0; place < ClassPlaces.count(); place++) {
        byte[] content = ClassPlaces.read(place, name);
        if (content != null) return new ByteArrayInputStream(content);
      }
      return null;
    }
  }
}
