package java.lang.invoke;

import java.lang.constant.Constable;
import java.lang.constant.ConstantDesc;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A field or an array element. All threads share one core, so every mode orders memory in the same way. */
public final class VarHandle implements Constable {

  public enum AccessMode {
    GET,
    SET,
    GET_VOLATILE,
    SET_VOLATILE,
    GET_ACQUIRE,
    SET_RELEASE,
    GET_OPAQUE,
    SET_OPAQUE,
    COMPARE_AND_SET,
    COMPARE_AND_EXCHANGE,
    COMPARE_AND_EXCHANGE_ACQUIRE,
    COMPARE_AND_EXCHANGE_RELEASE,
    WEAK_COMPARE_AND_SET_PLAIN,
    WEAK_COMPARE_AND_SET,
    WEAK_COMPARE_AND_SET_ACQUIRE,
    WEAK_COMPARE_AND_SET_RELEASE,
    GET_AND_SET,
    GET_AND_SET_ACQUIRE,
    GET_AND_SET_RELEASE,
    GET_AND_ADD,
    GET_AND_ADD_ACQUIRE,
    GET_AND_ADD_RELEASE,
    GET_AND_BITWISE_OR,
    GET_AND_BITWISE_OR_RELEASE,
    GET_AND_BITWISE_OR_ACQUIRE,
    GET_AND_BITWISE_AND,
    GET_AND_BITWISE_AND_RELEASE,
    GET_AND_BITWISE_AND_ACQUIRE,
    GET_AND_BITWISE_XOR,
    GET_AND_BITWISE_XOR_RELEASE,
    GET_AND_BITWISE_XOR_ACQUIRE;

    public String methodName() {
      StringBuilder name = new StringBuilder();
      for (String word : name().split("_"))
        name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
      name.setCharAt(0, Character.toLowerCase(name.charAt(0)));
      return name.toString();
    }

    public static AccessMode valueFromMethodName(String name) {
      for (AccessMode mode : values()) if (mode.methodName().equals(name)) return mode;
      throw new IllegalArgumentException("No AccessMode value for method name " + name);
    }
  }

  /** Makes the handle for a mode, which is given by its method's name. Null if the mode is not supported. */
  interface Accesses {
    MethodHandle make(String mode, MethodType type);
  }

  /** The type of a plain read. */
  private final MethodType reading;
  private final boolean isFinal;
  private final Accesses accesses;
  private final boolean isExact;
  private final Map<String, MethodHandle> made = new HashMap<>();

  VarHandle(MethodType reading, boolean isFinal, Accesses accesses) {
    this(reading, isFinal, accesses, false);
  }

  private VarHandle(MethodType reading, boolean isFinal, Accesses accesses, boolean isExact) {
    this.reading = reading;
    this.isFinal = isFinal;
    this.accesses = accesses;
    this.isExact = isExact;
  }

  public Class<?> varType() {
    return reading.result;
  }

  public List<Class<?>> coordinateTypes() {
    return reading.parameterList();
  }

  public boolean hasInvokeExactBehavior() {
    return isExact;
  }

  public VarHandle withInvokeExactBehavior() {
    return isExact ? this : new VarHandle(reading, isFinal, accesses, true);
  }

  public VarHandle withInvokeBehavior() {
    return isExact ? new VarHandle(reading, isFinal, accesses, false) : this;
  }

  public MethodType accessModeType(AccessMode mode) {
    return typeOf(mode.methodName());
  }

  public boolean isAccessModeSupported(AccessMode mode) {
    return supported(mode.methodName()) != null;
  }

  public MethodHandle toMethodHandle(AccessMode mode) {
    return handleFor(mode.methodName());
  }

  /** Empty, as the specification allows for any handle. */
  public Optional<? extends ConstantDesc> describeConstable() {
    return Optional.empty();
  }

  public String toString() {
    return "VarHandle[varType=" + varType().getName() + ", coord=" + coordinateTypes() + "]";
  }

  // With one core and no reordering, memory is always in the order that a fence asks for.
  public static void fullFence() {}

  public static void acquireFence() {}

  public static void releaseFence() {}

  public static void loadLoadFence() {}

  public static void storeStoreFence() {}

  /** The handle for a call of that type. */
  MethodHandle handleFor(String mode, MethodType call) {
    MethodHandle handle = handleFor(mode);
    if (isExact && !call.equals(handle.type)) throw new WrongMethodTypeException(
      "expected " + handle.type + " but found " + call
    );
    return handle.asType(call);
  }

  private MethodHandle handleFor(String mode) {
    MethodHandle handle = supported(mode);
    return handle != null
      ? handle
      : new MethodHandle(typeOf(mode), arguments -> {
          throw new UnsupportedOperationException();
        });
  }

  private MethodHandle supported(String mode) {
    if (made.containsKey(mode)) return made.get(mode);
    MethodType type = typeOf(mode);
    Class<?> variable = varType();
    boolean isRefused =
      (isFinal && !type.equals(reading)) ||
      (mode.startsWith("getAndAdd") && (!variable.isPrimitive() || variable == boolean.class)) ||
      (mode.startsWith("getAndBitwise") &&
        (!variable.isPrimitive() || variable == float.class || variable == double.class));
    MethodHandle handle = isRefused ? null : accesses.make(mode, type);
    made.put(mode, handle);
    return handle;
  }

  private MethodType typeOf(String mode) {
    Class<?> variable = varType();
    if (mode.startsWith("set")) return reading.appendParameterTypes(variable).changeReturnType(void.class);
    if (mode.startsWith("getAnd")) return reading.appendParameterTypes(variable);
    if (mode.startsWith("get")) return reading;
    MethodType comparing = reading.appendParameterTypes(variable, variable);
    return mode.startsWith("compareAndExchange") ? comparing : comparing.changeReturnType(boolean.class);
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
