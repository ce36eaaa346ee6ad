import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Prints the API that this JDK's modules export, in the columns of data/eve-api.tsv. */
public class JavaApi {

  private static final Map<String, String> lines = new TreeMap<>();

  public static void main(String[] args) throws IOException {
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) addModule(module);
    System.out.print(String.join("", lines.values()));
  }

  private static void addModule(ResolvedModule resolved) throws IOException {
    Module module = ModuleLayer.boot().findModule(resolved.name()).orElseThrow();
    Set<String> exported = module
      .getDescriptor()
      .exports()
      .stream()
      .filter(export -> !export.isQualified())
      .map(ModuleDescriptor.Exports::source)
      .collect(Collectors.toSet());
    try (ModuleReader reader = resolved.reference().open()) {
      for (String file : reader
        .list()
        .filter(name -> name.endsWith(".class"))
        .toList()) {
        String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
        if (!exported.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) continue;
        Class<?> type = Class.forName(module, name);
        if (type != null && isVisible(type.getModifiers())) addClass(type);
      }
    }
  }

  /** Hidden supertypes come too, since their public members are inherited. */
  private static void addClass(Class<?> type) {
    String name = internalName(type);
    if (lines.containsKey(name)) return;
    List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) supertypes.add(0, type.getSuperclass());
    String supertypeNames = supertypes.stream().map(JavaApi::internalName).collect(Collectors.joining(" "));
    String members = String.join(" ", membersOf(type));
    lines.put(name, String.join("\t", name, type.getModule().getName(), supertypeNames, members) + "\n");
    supertypes.forEach(JavaApi::addClass);
  }

  private static Set<String> membersOf(Class<?> type) {
    Set<String> keys = new TreeSet<>();
    for (Field field : type.getDeclaredFields()) {
      addMember(keys, field, field.getName(), field.getType().descriptorString());
    }
    for (Method method : type.getDeclaredMethods()) {
      addMember(keys, method, method.getName(), descriptor(method.getReturnType(), method.getParameterTypes()));
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      addMember(keys, constructor, "<init>", descriptor(void.class, constructor.getParameterTypes()));
    }
    return keys;
  }

  private static void addMember(Set<String> keys, Member member, String name, String descriptor) {
    if (isVisible(member.getModifiers())) keys.add(name + ":" + descriptor);
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
