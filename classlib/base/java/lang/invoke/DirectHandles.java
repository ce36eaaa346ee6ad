package java.lang.invoke;

import evemaker.internal.reflect.ClassMembers;
import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;

/** Handles that stand for a field or method, by the reference kinds of JVMS 5.4.3.5. */
final class DirectHandles {

  static final int GET_FIELD = 1;
  static final int GET_STATIC = 2;
  static final int PUT_FIELD = 3;
  static final int PUT_STATIC = 4;
  static final int INVOKE_VIRTUAL = 5;
  static final int INVOKE_STATIC = 6;
  static final int INVOKE_SPECIAL = 7;
  static final int NEW_INVOKE_SPECIAL = 8;

  private static final int VARARGS = 0x80;

  private DirectHandles() {}

  /** For a field, the type's result is the field's type. Fails as linking does. */
  static MethodHandle link(int kind, Class<?> owner, String name, MethodType type) {
    try {
      return kind <= PUT_STATIC ? field(kind, owner, name, type.returnType()) : method(kind, owner, name, type);
    } catch (NoSuchFieldException missing) {
      throw new NoSuchFieldError(missing.getMessage());
    } catch (NoSuchMethodException missing) {
      throw new NoSuchMethodError(missing.getMessage());
    } catch (IllegalAccessException mismatch) {
      throw new IncompatibleClassChangeError(mismatch.getMessage());
    }
  }

  static MethodHandle field(int kind, Class<?> owner, String name, Class<?> type)
    throws NoSuchFieldException, IllegalAccessException {
    boolean isStatic = kind == GET_STATIC || kind == PUT_STATIC;
    Object field = find(owner, name, type.descriptorString(), isStatic);
    if (field == null) throw new NoSuchFieldException("no such field: " + owner.getName() + "." + name);
    MethodType access = kind <= GET_STATIC ? MethodType.methodType(type) : MethodType.methodType(void.class, type);
    return new MethodHandle(isStatic ? access : access.insertParameterTypes(0, owner), arguments -> {
      Object target = isStatic ? null : Objects.requireNonNull(arguments[0]);
      if (kind <= GET_STATIC) return Members.get(field, target);
      Members.set(field, target, arguments[arguments.length - 1]);
      return null;
    });
  }

  static MethodHandle method(int kind, Class<?> owner, String name, MethodType type)
    throws NoSuchMethodException, IllegalAccessException {
    Object method = find(owner, name, type.toMethodDescriptorString(), kind == INVOKE_STATIC);
    if (method == null) throw new NoSuchMethodException("no such method: " + owner.getName() + "." + name + type);
    return callerOf(kind, owner, method, type).withVarargs((Metadata.flags(method) & VARARGS) != 0);
  }

  private static MethodHandle callerOf(int kind, Class<?> owner, Object method, MethodType type) {
    if (kind == INVOKE_STATIC) {
      return new MethodHandle(type, arguments -> Members.invoke(method, false, null, arguments));
    }
    if (kind == NEW_INVOKE_SPECIAL) {
      return new MethodHandle(type.changeReturnType(owner), arguments -> {
        Object made = Members.allocate(owner);
        Members.invoke(method, false, made, arguments);
        return made;
      });
    }
    return new MethodHandle(type.insertParameterTypes(0, owner), arguments -> {
      Object[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
      return Members.invoke(method, kind != INVOKE_SPECIAL, Objects.requireNonNull(arguments[0]), rest);
    });
  }

  private static Object find(Class<?> owner, String name, String descriptor, boolean isStatic)
    throws IllegalAccessException {
    for (Class<?> type : new ClassMembers(owner).owners(!name.equals("<init>"))) {
      Object member = Metadata.find(
        descriptor.startsWith("(") ? Metadata.methods(type) : Metadata.fields(type),
        name,
        descriptor
      );
      if (member == null) continue;
      if (Modifier.isStatic(Metadata.flags(member)) == isStatic) return member;
      throw new IllegalAccessException(owner.getName() + "." + name + (isStatic ? " is not static" : " is static"));
    }
    return null;
  }
}
