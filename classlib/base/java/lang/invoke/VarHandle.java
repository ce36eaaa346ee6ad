package java.lang.invoke;

import java.util.Arrays;
import java.util.List;

/** A field or an array element. All threads share one core, so every mode orders memory in the same way. */
public final class VarHandle {

  private final MethodHandle getter;
  private final MethodHandle setter;

  VarHandle(MethodHandle getter, MethodHandle setter) {
    this.getter = getter;
    this.setter = setter;
  }

  public Class<?> varType() {
    return getter.type().returnType();
  }

  public List<Class<?>> coordinateTypes() {
    return getter.type().parameterList();
  }

  synchronized Object access(String mode, Object[] arguments) throws Throwable {
    int coordinates = getter.type().parameterCount();
    int values = mode.contains("ompareAnd") ? 2 : mode.startsWith("set") || mode.startsWith("getAnd") ? 1 : 0;
    if (arguments.length != coordinates + values) {
      throw new WrongMethodTypeException(mode + " takes " + (coordinates + values) + " arguments here");
    }
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = MethodHandle.convert(arguments[i], setter.type().parameterType(Math.min(i, coordinates)));
    }
    if (mode.startsWith("set")) return setter.body.call(arguments);
    Object old = getter.body.call(Arrays.copyOf(arguments, coordinates));
    if (values == 0) return old;
    Object[] update = Arrays.copyOf(arguments, coordinates + 1);
    update[coordinates] = combine(mode, old, arguments[arguments.length - 1]);
    Object expected = arguments[coordinates];
    boolean applies = values == 1 || (varType().isPrimitive() ? old.equals(expected) : old == expected);
    if (applies) setter.body.call(update);
    return mode.contains("ompareAndSet") ? applies : old;
  }

  private Object combine(String mode, Object old, Object operand) {
    boolean adds = mode.startsWith("getAndAdd");
    if (!adds && !mode.startsWith("getAndBitwise")) return operand;
    if (adds && varType() == double.class) return (Double) old + (Double) operand;
    if (adds && varType() == float.class) return (Float) old + (Float) operand;
    if (varType() != int.class && varType() != long.class) {
      throw new UnsupportedOperationException(mode + " is not implemented for " + varType());
    }
    long a = ((Number) old).longValue();
    long b = ((Number) operand).longValue();
    long result = adds ? a + b : mode.contains("Xor") ? a ^ b : mode.contains("Or") ? a | b : a & b;
    return varType() == int.class ? (Object) (int) result : (Object) result;
  }

  // The VM links each call of these by its own descriptor.
  public final native Object get(Object... arguments);

  public final native Object getVolatile(Object... arguments);

  public final native Object getAcquire(Object... arguments);

  public final native Object getOpaque(Object... arguments);

  public final native void set(Object... arguments);

  public final native void setVolatile(Object... arguments);

  public final native void setRelease(Object... arguments);

  public final native void setOpaque(Object... arguments);

  public final native boolean compareAndSet(Object... arguments);

  public final native boolean weakCompareAndSet(Object... arguments);

  public final native boolean weakCompareAndSetPlain(Object... arguments);

  public final native boolean weakCompareAndSetAcquire(Object... arguments);

  public final native boolean weakCompareAndSetRelease(Object... arguments);

  public final native Object compareAndExchange(Object... arguments);

  public final native Object compareAndExchangeAcquire(Object... arguments);

  public final native Object compareAndExchangeRelease(Object... arguments);

  public final native Object getAndSet(Object... arguments);

  public final native Object getAndSetAcquire(Object... arguments);

  public final native Object getAndSetRelease(Object... arguments);

  public final native Object getAndAdd(Object... arguments);

  public final native Object getAndAddAcquire(Object... arguments);

  public final native Object getAndAddRelease(Object... arguments);

  public final native Object getAndBitwiseOr(Object... arguments);

  public final native Object getAndBitwiseOrAcquire(Object... arguments);

  public final native Object getAndBitwiseOrRelease(Object... arguments);

  public final native Object getAndBitwiseAnd(Object... arguments);

  public final native Object getAndBitwiseAndAcquire(Object... arguments);

  public final native Object getAndBitwiseAndRelease(Object... arguments);

  public final native Object getAndBitwiseXor(Object... arguments);

  public final native Object getAndBitwiseXorAcquire(Object... arguments);

  public final native Object getAndBitwiseXorRelease(Object... arguments);
}
