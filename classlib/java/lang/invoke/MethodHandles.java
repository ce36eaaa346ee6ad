package java.lang.invoke;

import evemaker.internal.CallStack;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds method handles and combines them. */
public class MethodHandles {

  private MethodHandles() {}

  public static Lookup lookup() {
    return new Lookup(CallStack.callerOf(MethodHandles.class));
  }

  public static Lookup publicLookup() {
    return new Lookup(Object.class);
  }

  public static Lookup privateLookupIn(Class<?> type, Lookup caller) throws IllegalAccessException {
    return caller.in(type);
  }

  public static MethodHandle constant(Class<?> type, Object value) {
    Object exact = MethodHandle.convert(value, type);
    return new MethodHandle(MethodType.methodType(type), arguments -> exact);
  }

  public static MethodHandle identity(Class<?> type) {
    return new MethodHandle(MethodType.methodType(type, type), arguments -> arguments[0]);
  }

  public static MethodHandle insertArguments(MethodHandle target, int position, Object... values) {
    List<Object> exact = new ArrayList<>();
    for (Object value : values) {
      exact.add(MethodHandle.convert(value, target.type().parameterType(position + exact.size())));
    }
    return new MethodHandle(target.type().dropParameterTypes(position, position + values.length), arguments -> {
      List<Object> all = new ArrayList<>(Arrays.asList(arguments));
      all.addAll(position, exact);
      return target.body.call(all.toArray());
    });
  }

  public static MethodHandle dropArguments(MethodHandle target, int position, Class<?>... types) {
    return new MethodHandle(target.type().insertParameterTypes(position, types), arguments -> {
      List<Object> kept = new ArrayList<>(Arrays.asList(arguments));
      kept.subList(position, position + types.length).clear();
      return target.body.call(kept.toArray());
    });
  }

  public static MethodHandle filterReturnValue(MethodHandle target, MethodHandle filter) {
    return new MethodHandle(target.type().changeReturnType(filter.type().returnType()), arguments -> {
      Object[] result = { target.body.call(arguments) };
      return filter.body.call(Arrays.copyOf(result, filter.type().parameterCount()));
    });
  }

  public static MethodHandle guardWithTest(MethodHandle test, MethodHandle target, MethodHandle fallback) {
    return new MethodHandle(target.type(), arguments -> {
      boolean passed = (Boolean) test.body.call(Arrays.copyOf(arguments, test.type().parameterCount()));
      return (passed ? target : fallback).body.call(arguments);
    });
  }

  /** Finds members. It makes no access checks. */
  public static final class Lookup {

    private final Class<?> lookupClass;

    Lookup(Class<?> lookupClass) {
      this.lookupClass = lookupClass;
    }

    public Class<?> lookupClass() {
      return lookupClass;
    }

    public Lookup in(Class<?> type) {
      return new Lookup(type);
    }

    public Class<?> findClass(String name) throws ClassNotFoundException, IllegalAccessException {
      return Class.forName(name, false, lookupClass.getClassLoader());
    }

    public Class<?> defineClass(byte[] bytes) throws IllegalAccessException {
      ClassLoader loader = lookupClass.getClassLoader();
      if (loader == null) throw new IllegalAccessException("The library's packages are closed");
      return loader.defineForLookup(bytes);
    }

    public MethodHandle findStatic(Class<?> owner, String name, MethodType type)
      throws NoSuchMethodException, IllegalAccessException {
      return DirectHandles.method(DirectHandles.INVOKE_STATIC, owner, name, type);
    }

    public MethodHandle findVirtual(Class<?> owner, String name, MethodType type)
      throws NoSuchMethodException, IllegalAccessException {
      return DirectHandles.method(DirectHandles.INVOKE_VIRTUAL, owner, name, type);
    }

    public MethodHandle findSpecial(Class<?> owner, String name, MethodType type, Class<?> caller)
      throws NoSuchMethodException, IllegalAccessException {
      MethodHandle handle = DirectHandles.method(DirectHandles.INVOKE_SPECIAL, owner, name, type);
      return handle.asType(type.insertParameterTypes(0, caller));
    }

    public MethodHandle findConstructor(Class<?> owner, MethodType type)
      throws NoSuchMethodException, IllegalAccessException {
      return DirectHandles.method(DirectHandles.NEW_INVOKE_SPECIAL, owner, "<init>", type);
    }

    public MethodHandle findGetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return DirectHandles.field(DirectHandles.GET_FIELD, owner, name, type);
    }

    public MethodHandle findSetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return DirectHandles.field(DirectHandles.PUT_FIELD, owner, name, type);
    }

    public MethodHandle findStaticGetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return DirectHandles.field(DirectHandles.GET_STATIC, owner, name, type);
    }

    public MethodHandle findStaticSetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return DirectHandles.field(DirectHandles.PUT_STATIC, owner, name, type);
    }

    public MethodHandle unreflect(Method method) throws IllegalAccessException {
      MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
      int kind = Modifier.isStatic(method.getModifiers()) ? DirectHandles.INVOKE_STATIC : DirectHandles.INVOKE_VIRTUAL;
      return DirectHandles.link(kind, method.getDeclaringClass(), method.getName(), type);
    }

    public MethodHandle unreflectSpecial(Method method, Class<?> caller) throws IllegalAccessException {
      MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
      return DirectHandles.link(DirectHandles.INVOKE_SPECIAL, method.getDeclaringClass(), method.getName(), type);
    }

    public MethodHandle unreflectConstructor(Constructor<?> constructor) throws IllegalAccessException {
      MethodType type = MethodType.methodType(void.class, constructor.getParameterTypes());
      return DirectHandles.link(DirectHandles.NEW_INVOKE_SPECIAL, constructor.getDeclaringClass(), "<init>", type);
    }

    public MethodHandle unreflectGetter(Field field) throws IllegalAccessException {
      int kind = Modifier.isStatic(field.getModifiers()) ? DirectHandles.GET_STATIC : DirectHandles.GET_FIELD;
      return DirectHandles.link(
        kind,
        field.getDeclaringClass(),
        field.getName(),
        MethodType.methodType(field.getType())
      );
    }

    public String toString() {
      return lookupClass.getName();
    }
  }
}
