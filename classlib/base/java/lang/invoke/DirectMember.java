package java.lang.invoke;

import evemaker.internal.reflect.ClassMembers;
import evemaker.internal.reflect.Metadata;
import java.lang.constant.ClassDesc;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.MethodHandleDesc;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** A field or method and a way to use it, which is one of the reference kinds of JVMS 5.4.3.5. */
final class DirectMember implements MethodHandleInfo {

  private static final int VARARGS = 0x80;

  final int kind;
  /** The class that it was looked for in. */
  final Class<?> named;
  final Class<?> owner;
  final Object handle;
  private final MethodType type;

  private DirectMember(int kind, Class<?> named, Class<?> owner, Object handle, MethodType type) {
    this.kind = kind == REF_invokeVirtual && named.isInterface() ? REF_invokeInterface : kind;
    this.named = named;
    this.owner = owner;
    this.handle = handle;
    this.type = type;
  }

  static DirectMember field(int kind, Class<?> named, String name, Class<?> type)
    throws NoSuchFieldException, IllegalAccessException {
    MethodType access = kind <= REF_getStatic ? MethodType.methodType(type) : MethodType.methodType(void.class, type);
    DirectMember found = find(kind, named, name, type.descriptorString(), access);
    if (found != null) return found;
    throw new NoSuchFieldException(
      "no such field: " +
        named.getName() +
        "." +
        name +
        "/" +
        type.getName() +
        "/" +
        MethodHandleInfo.referenceKindToString(kind)
    );
  }

  static DirectMember method(int kind, Class<?> named, String name, MethodType type)
    throws NoSuchMethodException, IllegalAccessException {
    if (name.startsWith("<") && kind != REF_newInvokeSpecial) throw new NoSuchMethodException(
      "illegal method name: " + name
    );
    DirectMember found = find(kind, named, name, type.toMethodDescriptorString(), type);
    if (found != null) return found;
    String what = kind == REF_newInvokeSpecial ? "constructor" : "method";
    throw new NoSuchMethodException(
      "no such " +
        what +
        ": " +
        named.getName() +
        "." +
        name +
        type +
        "/" +
        MethodHandleInfo.referenceKindToString(kind)
    );
  }

  /** Fails as linking does. For a field, the type's result is the field's type. */
  static DirectMember link(int kind, Class<?> named, String name, MethodType type) {
    try {
      return kind <= REF_putStatic ? field(kind, named, name, type.result) : method(kind, named, name, type);
    } catch (NoSuchFieldException missing) {
      throw new NoSuchFieldError(missing.getMessage());
    } catch (NoSuchMethodException missing) {
      throw new NoSuchMethodError(missing.getMessage());
    } catch (IllegalAccessException mismatch) {
      throw new IncompatibleClassChangeError(mismatch.getMessage());
    }
  }

  private static DirectMember find(int kind, Class<?> named, String name, String descriptor, MethodType type)
    throws IllegalAccessException {
    boolean isStatic = kind == REF_getStatic || kind == REF_putStatic || kind == REF_invokeStatic;
    List<Class<?>> owners = new ArrayList<>(new ClassMembers(named).owners(kind != REF_newInvokeSpecial));
    if (named.isInterface() && !isStatic) owners.add(Object.class);
    for (Class<?> owner : owners) {
      Object[] namesakes =
        kind <= REF_putStatic ? Metadata.fieldsNamed(owner, name) : Metadata.methodsNamed(owner, name);
      Object member = Metadata.find(namesakes, name, descriptor);
      if (member == null) continue;
      if (Modifier.isStatic(Metadata.flags(member)) == isStatic) return new DirectMember(
        kind,
        named,
        owner,
        member,
        type
      );
      throw new IllegalAccessException(
        "no such member: " + named.getName() + "." + name + (isStatic ? " is not static" : " is static")
      );
    }
    return null;
  }

  MethodHandle toHandle() {
    return toHandle(named);
  }

  MethodHandle toHandle(Class<?> receiver) {
    boolean hasReceiver = !Modifier.isStatic(getModifiers()) && kind != REF_newInvokeSpecial;
    MethodType whole = hasReceiver ? type.insertParameterTypes(0, receiver) : getMethodType();
    MethodHandle direct = MethodHandle.ofCode(whole, HandleCode.ofMember(kind, named, handle));
    direct.member = this;
    return isVarArgs() ? direct.withVarargs(true) : direct;
  }

  MethodHandleDesc describe() {
    DirectMethodHandleDesc.Kind described = DirectMethodHandleDesc.Kind.valueOf(kind, owner.isInterface());
    return MethodHandleDesc.of(
      described,
      ClassDesc.ofDescriptor(owner.descriptorString()),
      getName(),
      getMethodType().changeReturnType(type.result).descriptorString()
    );
  }

  public int getReferenceKind() {
    return kind;
  }

  public Class<?> getDeclaringClass() {
    return owner;
  }

  public String getName() {
    return Metadata.name(handle);
  }

  public MethodType getMethodType() {
    return kind == REF_newInvokeSpecial ? type.changeReturnType(owner) : type;
  }

  public int getModifiers() {
    return Metadata.flags(handle);
  }

  public boolean isVarArgs() {
    return kind > REF_putStatic && (getModifiers() & VARARGS) != 0;
  }

  public <T extends Member> T reflectAs(Class<T> expected, MethodHandles.Lookup lookup) {
    if (!lookup.canUse(this)) throw new IllegalArgumentException("cannot access " + this + " from " + lookup);
    return reflectAs(expected);
  }

  <T extends Member> T reflectAs(Class<T> expected) {
    if (kind <= REF_putStatic) return expected.cast(new Field(owner, handle));
    return expected.cast(kind == REF_newInvokeSpecial ? new Constructor<>(owner, handle) : new Method(owner, handle));
  }

  public String toString() {
    return MethodHandleInfo.toString(kind, owner, getName(), getMethodType());
  }
}
