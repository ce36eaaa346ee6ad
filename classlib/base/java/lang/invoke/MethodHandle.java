package java.lang.invoke;

import java.lang.constant.Constable;
import java.lang.constant.MethodHandleDesc;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Something that can be called, with its type. Every handle has a body that takes boxed arguments, which is how handles call
 * each other. One that stands for a member also has code that needs no boxes.
 */
public class MethodHandle implements Constable {

  /** Takes and returns boxes of exactly the handle's types. It must not change or keep the array. */
  interface Body {
    Object call(Object[] arguments) throws Throwable;
  }

  final MethodType type;
  final Body body;
  /** Null unless the handle stands for a member and nothing more. */
  DirectMember member;

  private final Supplier<Object> unboxedCode;
  private Class<?> varargsType;
  private Object code;
  private MethodHandle lastAdapted;

  MethodHandle(MethodType type, Body body) {
    this(type, body, null);
  }

  MethodHandle(MethodType type, Body body, Supplier<Object> unboxedCode) {
    this.type = type;
    this.body = body;
    this.unboxedCode = unboxedCode;
  }

  /** For what the VM does and Java code cannot. */
  static MethodHandle ofCode(MethodType type, Object code) {
    String descriptor = type.toMethodDescriptorString();
    return new MethodHandle(type, arguments -> HandleCode.callBoxed(code, descriptor, arguments), () -> code);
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
    MethodHandle last = lastAdapted;
    if (last != null && wanted.equals(last.type)) return last;
    int fixed = type.parameters.length - 1;
    boolean collects = varargsType != null && wanted.parameters.length >= fixed && !passesArray(wanted);
    last = collects ? asCollector(varargsType, wanted.parameters.length - fixed).asType(wanted) : adaptedTo(wanted);
    lastAdapted = last;
    return last;
  }

  public MethodHandle bindTo(Object receiver) {
    if (type.parameters.length == 0 || type.parameters[0].isPrimitive()) throw new IllegalArgumentException(
      "no leading reference parameter"
    );
    return MethodHandles.insertArguments(this, 0, receiver);
  }

  public MethodHandle asCollector(Class<?> arrayType, int length) {
    return asCollector(type.parameters.length - 1, arrayType, length);
  }

  public MethodHandle asCollector(int position, Class<?> arrayType, int length) {
    checkTakesArray(position, arrayType);
    Class<?> element = arrayType.getComponentType();
    if (length < 0) throw new IllegalArgumentException("array length is not legal: " + length);
    return new MethodHandle(type.replacing(position, position + 1, MethodType.repeated(element, length)), arguments -> {
      Object array = Array.newInstance(element, length);
      if (array instanceof Object[]) System.arraycopy(arguments, position, array, 0, length);
      else for (int i = 0; i < length; i++) Array.set(array, i, arguments[position + i]);
      return body.call(Arguments.replace(arguments, position, length, array));
    });
  }

  public MethodHandle asSpreader(Class<?> arrayType, int length) {
    return asSpreader(type.parameters.length - length, arrayType, length);
  }

  public MethodHandle asSpreader(int position, Class<?> arrayType, int length) {
    if (!arrayType.isArray()) throw new IllegalArgumentException("not an array type: " + arrayType);
    if (length < 0 || position < 0 || position + length > type.parameters.length) throw new IllegalArgumentException(
      "bad spread position"
    );
    Class<?>[] elements = MethodType.repeated(arrayType.getComponentType(), length);
    Body spread = asFixedArity().asType(type.replacing(position, position + length, elements)).body;
    return new MethodHandle(type.replacing(position, position + length, arrayType), arguments -> {
      Object array = arguments[position];
      if (array == null && length > 0) throw new NullPointerException("null array reference");
      if (array != null && Array.getLength(array) != length) throw new IllegalArgumentException(
        "array is not of length " + length
      );
      Object[] values = array instanceof Object[] ? (Object[]) array : new Object[length];
      if (values != array) for (int i = 0; i < length; i++) values[i] = Array.get(array, i);
      return spread.call(Arguments.splice(arguments, position, 1, values));
    });
  }

  public MethodHandle asVarargsCollector(Class<?> arrayType) {
    checkTakesArray(type.parameters.length - 1, arrayType);
    return withVarargsType(arrayType);
  }

  public MethodHandle withVarargs(boolean collects) {
    if (collects == isVarargsCollector()) return this;
    return collects ? asVarargsCollector(type.lastParameterType()) : withVarargsType(null);
  }

  public MethodHandle asFixedArity() {
    return withVarargs(false);
  }

  public boolean isVarargsCollector() {
    return varargsType != null;
  }

  public Optional<MethodHandleDesc> describeConstable() {
    return member == null ? Optional.empty() : Optional.of(member.describe());
  }

  public String toString() {
    return "MethodHandle" + type;
  }

  Object code() {
    if (code == null) code =
      unboxedCode != null ? unboxedCode.get() : HandleCode.ofBody(this, type.toMethodDescriptorString());
    return code;
  }

  private MethodHandle withVarargsType(Class<?> arrayType) {
    if (arrayType == varargsType) return this;
    MethodHandle copy = new MethodHandle(type, body, unboxedCode);
    copy.member = member;
    copy.varargsType = arrayType;
    return copy;
  }

  private void checkTakesArray(int position, Class<?> arrayType) {
    if (!arrayType.isArray()) throw new IllegalArgumentException("not an array type: " + arrayType);
    if (position < 0 || position >= type.parameters.length || !type.parameters[position].isAssignableFrom(arrayType)) {
      throw new IllegalArgumentException("array type not assignable to argument: " + this + ", " + arrayType);
    }
  }

  private boolean passesArray(MethodType wanted) {
    return (
      wanted.parameters.length == type.parameters.length &&
      type.lastParameterType().isAssignableFrom(wanted.lastParameterType())
    );
  }

  private MethodHandle adaptedTo(MethodType wanted) {
    int count = type.parameters.length;
    if (wanted.parameters.length != count) throw cannotConvert(wanted);
    // The class that each argument and then the result must be converted to, or null.
    Class<?>[] conversions = new Class<?>[count + 1];
    boolean keepsSlots = unboxedCode != null;
    boolean convertsArguments = false;
    for (int i = 0; i <= count; i++) {
      Class<?> from = i < count ? wanted.parameters[i] : type.result;
      Class<?> to = i < count ? type.parameters[i] : wanted.result;
      if (!Conversions.isPossible(from, to)) throw cannotConvert(wanted);
      if (!Conversions.isFree(from, to)) conversions[i] = to;
      convertsArguments |= i < count && conversions[i] != null;
      keepsSlots &= from == to || to == void.class || !(from.isPrimitive() || to.isPrimitive());
    }
    Body adapted = convertsArguments ? arguments -> body.call(converted(arguments, conversions)) : body;
    Body whole = conversions[count] == null ? adapted : convertingResult(adapted, wanted.result);
    if (!keepsSlots) return new MethodHandle(wanted, whole);
    return new MethodHandle(wanted, whole, () ->
      HandleCode.withCasts(code(), wanted.toMethodDescriptorString(), conversions)
    );
  }

  private static Object[] converted(Object[] arguments, Class<?>[] conversions) {
    Object[] converted = new Object[arguments.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = conversions[i] == null ? arguments[i] : Conversions.convert(arguments[i], conversions[i]);
    }
    return converted;
  }

  private Body convertingResult(Body call, Class<?> to) {
    if (type.result != void.class) return arguments -> Conversions.convert(call.call(arguments), to);
    Object zero = Conversions.zeroOf(to);
    return arguments -> {
      call.call(arguments);
      return zero;
    };
  }

  private WrongMethodTypeException cannotConvert(MethodType wanted) {
    return new WrongMethodTypeException("cannot convert " + this + " to " + wanted);
  }
}
