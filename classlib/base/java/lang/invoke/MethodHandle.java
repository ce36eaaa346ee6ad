package java.lang.invoke;

import evemaker.internal.reflect.Coercion;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;

/** Something that can be called, with its type. Calls go through boxed arguments, as in reflection. */
public class MethodHandle {

  /** Takes and returns boxes of exactly the handle's types. */
  interface Body {
    Object call(Object[] arguments) throws Throwable;
  }

  final Body body;

  private final MethodType type;
  private final boolean collectsVarargs;

  MethodHandle(MethodType type, Body body) {
    this(type, body, false);
  }

  private MethodHandle(MethodType type, Body body, boolean collectsVarargs) {
    this.type = type;
    this.body = body;
    this.collectsVarargs = collectsVarargs;
  }

  public MethodType type() {
    return type;
  }

  /** The VM links each call of this by its own descriptor. */
  public final native Object invokeExact(Object... arguments) throws Throwable;

  /** The VM links each call of this by its own descriptor. */
  public final native Object invoke(Object... arguments) throws Throwable;

  public Object invokeWithArguments(Object... arguments) throws Throwable {
    Object[] given = arguments == null ? new Object[0] : arguments;
    return asType(MethodType.genericMethodType(given.length)).body.call(given);
  }

  public Object invokeWithArguments(List<?> arguments) throws Throwable {
    return invokeWithArguments(arguments.toArray());
  }

  public MethodHandle asType(MethodType wanted) {
    if (wanted.equals(type)) return this;
    int last = type.parameterCount() - 1;
    if (collectsVarargs && wanted.parameterCount() >= last && !passesArray(wanted)) {
      return asCollector(type.parameterType(last), wanted.parameterCount() - last).asType(wanted);
    }
    if (wanted.parameterCount() != type.parameterCount()) {
      throw new WrongMethodTypeException("cannot convert " + this + " to " + wanted);
    }
    return new MethodHandle(wanted, arguments -> {
      Object[] converted = new Object[arguments.length];
      for (int i = 0; i < converted.length; i++) converted[i] = convert(arguments[i], type.parameterType(i));
      Object result = body.call(converted);
      boolean needsZero = type.returnType() == void.class && wanted.returnType() != void.class;
      return needsZero ? Array.get(Array.newInstance(wanted.returnType(), 1), 0) : convert(result, wanted.returnType());
    });
  }

  public MethodHandle bindTo(Object receiver) {
    return MethodHandles.insertArguments(this, 0, receiver);
  }

  public MethodHandle asCollector(Class<?> arrayType, int length) {
    int fixed = type.parameterCount() - 1;
    Class<?>[] elements = new Class<?>[length];
    Arrays.fill(elements, arrayType.getComponentType());
    return new MethodHandle(type.dropParameterTypes(fixed, fixed + 1).appendParameterTypes(elements), arguments -> {
      Object[] collected = Arrays.copyOf(arguments, fixed + 1);
      collected[fixed] = Array.newInstance(arrayType.getComponentType(), length);
      for (int i = 0; i < length; i++) Array.set(collected[fixed], i, arguments[fixed + i]);
      return body.call(collected);
    });
  }

  public MethodHandle withVarargs(boolean collects) {
    return new MethodHandle(type, body, collects);
  }

  public MethodHandle asFixedArity() {
    return withVarargs(false);
  }

  public boolean isVarargsCollector() {
    return collectsVarargs;
  }

  public String toString() {
    return "MethodHandle" + type;
  }

  static Object convert(Object value, Class<?> to) {
    if (to == void.class) return null;
    if (!to.isPrimitive()) return to.cast(value);
    if (Coercion.accepts(to, value)) return Coercion.toExactType(value, to);
    throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + Coercion.boxOf(to).getName());
  }

  private boolean passesArray(MethodType wanted) {
    int last = type.parameterCount() - 1;
    return wanted.parameterCount() == last + 1 && type.parameterType(last).isAssignableFrom(wanted.parameterType(last));
  }
}
