package java.io;

import evemaker.internal.reflect.Members;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;

/** Computes the version of a class that declares none, as section 4.6 of the serialization specification says. */
final class SerialVersion {

  private static final int CLASS_FLAGS = Modifier.PUBLIC | Modifier.FINAL | Modifier.INTERFACE | Modifier.ABSTRACT;

  private SerialVersion() {}

  static long of(Class<?> type) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      describe(type, new DataOutputStream(bytes));
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA").digest(bytes.toByteArray()))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getLong();
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  private static void describe(Class<?> type, DataOutputStream out) throws IOException {
    out.writeUTF(type.getName());
    int modifiers = type.getModifiers() & CLASS_FLAGS;
    if (type.isInterface() && type.getDeclaredMethods().length == 0) modifiers &= ~Modifier.ABSTRACT;
    out.writeInt(modifiers);
    if (type.isArray()) return;
    Set<String> interfaces = new TreeSet<>();
    for (Class<?> each : type.getInterfaces()) interfaces.add(each.getName());
    for (String name : interfaces) out.writeUTF(name);
    Field[] fields = type.getDeclaredFields();
    Arrays.sort(fields, (a, b) -> a.getName().compareTo(b.getName()));
    for (Field field : fields) {
      int flags = field.getModifiers() & Modifier.fieldModifiers();
      if (Modifier.isPrivate(flags) && (flags & (Modifier.STATIC | Modifier.TRANSIENT)) != 0) continue;
      writeMember(out, field.getName(), flags, field.getType().descriptorString());
    }
    if (Members.hasStaticInitializer(type)) writeMember(out, "<clinit>", Modifier.STATIC, "()V");
    writeAll(out, type.getDeclaredConstructors());
    writeAll(out, type.getDeclaredMethods());
  }

  private static String descriptorOf(Executable member) {
    StringBuilder text = new StringBuilder("(");
    for (Class<?> parameter : member.getParameterTypes()) text.append(parameter.descriptorString());
    return text + ")" + (member instanceof Method ? ((Method) member).getReturnType().descriptorString() : "V");
  }

  private static void writeAll(DataOutputStream out, Executable[] members) throws IOException {
    Arrays.sort(members, (a, b) ->
      a.getName().equals(b.getName()) ? descriptorOf(a).compareTo(descriptorOf(b)) : a.getName().compareTo(b.getName())
    );
    for (Executable member : members) {
      if (Modifier.isPrivate(member.getModifiers())) continue;
      writeMember(
        out,
        member instanceof Method ? member.getName() : "<init>",
        member.getModifiers() & Modifier.methodModifiers(),
        descriptorOf(member).replace('/', '.')
      );
    }
  }

  private static void writeMember(DataOutputStream out, String name, int flags, String descriptor) throws IOException {
    out.writeUTF(name);
    out.writeInt(flags);
    out.writeUTF(descriptor);
  }
}
