package jdk.internal.module;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the modules of the boot layer, which are all that the library has. */
public final class SystemModuleFinders {

  private SystemModuleFinders() {}

  public static ModuleFinder ofSystem() {
    Map<String, ModuleReference> references = new HashMap<>();
    for (Module module : ModuleLayer.boot().modules()) {
      references.put(
        module.getName(),
        new ModuleReference(module.getDescriptor(), URI.create("jrt:/" + module.getName())) {
          public ModuleReader open() throws IOException {
            throw new IOException("The files of the module " + module.getName() + " cannot be listed on this VM");
          }
        }
      );
    }
    return new ModuleFinder() {
      public Optional<ModuleReference> find(String name) {
        return Optional.ofNullable(references.get(name));
      }

      public Set<ModuleReference> findAll() {
        return Set.copyOf(references.values());
      }
    };
  }
}
