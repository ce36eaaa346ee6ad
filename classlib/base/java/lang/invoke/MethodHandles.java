package java.lang.invoke;

import evemaker.internal.reflect.CallStack;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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

  public static MethodHandle arrayElementGetter(Class<?> arrayType) {
    MethodType type = MethodType.methodType(arrayType.getComponentType(), arrayType, int.class);
    return new MethodHandle(type, arguments -> Array.get(arguments[0], (Integer) arguments[1]));
  }

  public static MethodHandle arrayElementSetter(Class<?> arrayType) {
    MethodType type = MethodType.methodType(void.class, arrayType, int.class, arrayType.getComponentType());
    return new MethodHandle(type, arguments -> {
      Array.set(arguments[0], (Integer) arguments[1], arguments[2]);
      return null;
    });
  }

  public static VarHandle arrayElementVarHandle(Class<?> arrayType) {
    return new VarHandle(arrayElementGetter(arrayType), arrayElementSetter(arrayType));
  }

  public static VarHandle byteArrayViewVarHandle(Class<?> viewType, ByteOrder order) {
    Class<?> element = viewType.getComponentType();
    String kind = Character.toUpperCase(element.getName().charAt(0)) + element.getName().substring(1);
    MethodHandle wrap = new MethodHandle(MethodType.methodType(ByteBuffer.class, byte[].class), arguments ->
      ByteBuffer.wrap((byte[]) arguments[0]).order(order)
    );
    try {
      MethodHandle get = publicLookup().unreflect(ByteBuffer.class.getMethod("get" + kind, int.class));
      MethodHandle put = publicLookup().unreflect(ByteBuffer.class.getMethod("put" + kind, int.class, element));
      return new VarHandle(filterArguments(get, 0, wrap), filterArguments(put, 0, wrap));
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException("Bytes cannot be viewed as " + element, e);
    }
  }

  public static MethodHandle filterArguments(MethodHandle target, int position, MethodHandle... filters) {
    MethodType type = target.type();
    for (int i = 0; i < filters.length; i++) {
      if (filters[i] != null) type = type.changeParameterType(position + i, filters[i].type().parameterType(0));
    }
    return new MethodHandle(type, arguments -> {
      Object[] filtered = arguments.clone();
      for (int i = 0; i < filters.length; i++) {
        if (filters[i] != null) filtered[position + i] = filters[i].body.call(new Object[] { arguments[position + i] });
      }
      return target.body.call(filtered);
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

    public VarHandle findVarHandle(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return new VarHandle(findGetter(owner, name, type), findSetter(owner, name, type));
    }

    public VarHandle findStaticVarHandle(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return new VarHandle(findStaticGetter(owner, name, type), findStaticSetter(owner, name, type));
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
