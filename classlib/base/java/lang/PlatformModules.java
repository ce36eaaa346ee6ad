package java.lang;

import evemaker.internal.host.ClassPlaces;
import java.lang.module.ModuleDescriptor;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The modules that the library's classes belong to. Eve's, and all in a target that carries no JDK classes, are in java.base. */
final class PlatformModules {

  private static final String BASE = "java.base";

  private static final Map<String, Module> BY_NAME = new TreeMap<>();
  private static final Map<String, String> OWNERS = new HashMap<>();
  private static final Set<String> EXPORTED = new HashSet<>();

  static {
    byte[] list = ClassPlaces.read(ClassPlaces.LIBRARY, "META-INF/jdk/packages.txt");
    for (String line : new String(list == null ? "java.lang java.base exported".getBytes() : list).split("\n")) {
      String[] words = line.split(" ");
      OWNERS.put(words[0], words[1]);
      if (words.length > 2) EXPORTED.add(words[0]);
      if (!BY_NAME.containsKey(words[1])) BY_NAME.put(
        words[1],
        new Module(words[1], null, null, () -> describe(words[1]))
      );
    }
  }

  private PlatformModules() {}

  static Module of(String packageName) {
    return BY_NAME.get(OWNERS.getOrDefault(packageName, BASE));
  }

  static Collection<Module> all() {
    return BY_NAME.values();
  }

  static boolean exports(String module, String packageName) {
    boolean isExported = OWNERS.containsKey(packageName)
      ? EXPORTED.contains(packageName)
      : packageName.startsWith("java.") || packageName.startsWith("eve.");
    return isExported && of(packageName).getName().equals(module);
  }

  static Set<String> packagesOf(String module) {
    Set<String> packages = new HashSet<>();
    // A folder of resources need not have a package's name.
    for (Map.Entry<String, String> each : OWNERS.entrySet())
      if (each.getValue().equals(module) && !each.getKey().contains("-")) packages.add(each.getKey());
    return Collections.unmodifiableSet(packages);
  }

  private static ModuleDescriptor describe(String module) {
    ModuleDescriptor.Builder builder = ModuleDescriptor.newModule(module).packages(packagesOf(module));
    for (String name : packagesOf(module)) if (EXPORTED.contains(name)) builder.exports(name);
    return builder.build();
  }
}
