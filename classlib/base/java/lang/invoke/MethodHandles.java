package java.lang.invoke;

import evemaker.internal.reflect.CallStack;
import evemaker.internal.reflect.Members;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Finds method handles and combines them. */
public class MethodHandles {

  private MethodHandles() {}

  public static Lookup lookup() {
    return new Lookup(CallStack.callerOf(MethodHandles.class));
  }

  public static Lookup publicLookup() {
    return new Lookup(Object.class, Lookup.UNCONDITIONAL);
  }

  /** The library's classes are open too, as they are to reflection. */
  public static Lookup privateLookupIn(Class<?> type, Lookup caller) throws IllegalAccessException {
    if (type.isPrimitive() || type.isArray()) throw new IllegalArgumentException(
      type + " is a primitive or array class"
    );
    if (!caller.hasPrivateAccess()) throw new IllegalAccessException(
      "caller does not have PRIVATE and MODULE lookup mode"
    );
    return new Lookup(type, Lookup.EVERY_MODE & ~Lookup.ORIGINAL);
  }

  public static <T> T classData(Lookup caller, String name, Class<T> type) throws IllegalAccessException {
    if (!name.equals("_")) throw new IllegalArgumentException("name must be \"_\": " + name);
    if ((caller.lookupModes() & Lookup.ORIGINAL) == 0) throw new IllegalAccessException(
      caller + " does not have ORIGINAL access"
    );
    Object data = Members.classData(caller.lookupClass());
    return data == null ? null : (T) Conversions.convert(data, type);
  }

  public static <T> T classDataAt(Lookup caller, String name, Class<T> type, int index) throws IllegalAccessException {
    List<?> data = classData(caller, name, List.class);
    return data == null ? null : (T) Conversions.convert(data.get(index), type);
  }

  public static <T extends Member> T reflectAs(Class<T> expected, MethodHandle target) {
    if (target.member == null) throw new IllegalArgumentException("not a direct method handle");
    return target.member.reflectAs(expected);
  }

  public static MethodHandle constant(Class<?> type, Object value) {
    if (type == void.class) throw new IllegalArgumentException("void type");
    Object exact = Conversions.convert(value, type);
    return new MethodHandle(MethodType.methodType(type), arguments -> exact);
  }

  public static MethodHandle identity(Class<?> type) {
    return new MethodHandle(MethodType.methodType(type, type), arguments -> arguments[0]);
  }

  public static MethodHandle zero(Class<?> type) {
    return empty(MethodType.methodType(type));
  }

  public static MethodHandle empty(MethodType type) {
    Object zero = Conversions.zeroOf(type.result);
    return new MethodHandle(type, arguments -> zero);
  }

  public static MethodHandle throwException(Class<?> result, Class<? extends Throwable> thrown) {
    return new MethodHandle(MethodType.methodType(result, thrown.asSubclass(Throwable.class)), arguments -> {
      throw (Throwable) arguments[0];
    });
  }

  public static MethodHandle arrayConstructor(Class<?> arrayType) {
    Class<?> element = elementOf(arrayType);
    return new MethodHandle(MethodType.methodType(arrayType, int.class), arguments ->
      Array.newInstance(element, (Integer) arguments[0])
    );
  }

  public static MethodHandle arrayLength(Class<?> arrayType) {
    elementOf(arrayType);
    return new MethodHandle(MethodType.methodType(int.class, arrayType), arguments -> Array.getLength(arguments[0]));
  }

  public static MethodHandle arrayElementGetter(Class<?> arrayType) {
    return arrayElementVarHandle(arrayType).toMethodHandle(VarHandle.AccessMode.GET);
  }

  public static MethodHandle arrayElementSetter(Class<?> arrayType) {
    return arrayElementVarHandle(arrayType).toMethodHandle(VarHandle.AccessMode.SET);
  }

  public static VarHandle arrayElementVarHandle(Class<?> arrayType) {
    MethodType reading = MethodType.methodType(elementOf(arrayType), arrayType, int.class);
    return new VarHandle(reading, false, (mode, type) ->
      MethodHandle.ofCode(type, HandleCode.ofElements(arrayType, mode))
    );
  }

  public static VarHandle byteArrayViewVarHandle(Class<?> viewType, ByteOrder order) {
    return ByteViews.of(byte[].class, viewType, order);
  }

  public static VarHandle byteBufferViewVarHandle(Class<?> viewType, ByteOrder order) {
    return ByteViews.of(ByteBuffer.class, viewType, order);
  }

  public static MethodHandle exactInvoker(MethodType type) {
    return invoking(MethodHandle.class, type, handle -> Linkage.exact((MethodHandle) handle, type));
  }

  public static MethodHandle invoker(MethodType type) {
    return invoking(MethodHandle.class, type, handle -> ((MethodHandle) handle).asType(type));
  }

  public static MethodHandle spreadInvoker(MethodType type, int leading) {
    if (leading < 0 || leading > type.parameters.length) throw new IllegalArgumentException(
      "bad argument count: " + leading
    );
    int spread = type.parameters.length - leading;
    return invoker(type.replacing(leading, leading + spread, MethodType.repeated(Object.class, spread))).asSpreader(
      Object[].class,
      spread
    );
  }

  public static MethodHandle varHandleExactInvoker(VarHandle.AccessMode mode, MethodType type) {
    return invoking(VarHandle.class, type, handle -> Linkage.exact(((VarHandle) handle).toMethodHandle(mode), type));
  }

  public static MethodHandle varHandleInvoker(VarHandle.AccessMode mode, MethodType type) {
    String name = mode.methodName();
    return invoking(VarHandle.class, type, handle -> ((VarHandle) handle).handleFor(name, type));
  }

  public static MethodHandle explicitCastArguments(MethodHandle target, MethodType wanted) {
    MethodType type = target.type;
    if (wanted.parameters.length != type.parameters.length) throw new WrongMethodTypeException(
      "cannot explicitly cast " + target + " to " + wanted
    );
    return new MethodHandle(wanted, arguments -> {
      Object[] cast = new Object[arguments.length];
      for (int i = 0; i < cast.length; i++) cast[i] = Conversions.cast(arguments[i], type.parameters[i]);
      return Conversions.cast(target.body.call(cast), wanted.result);
    });
  }

  public static MethodHandle permuteArguments(MethodHandle target, MethodType type, int... given) {
    int[] order = given.clone();
    check(type.result == target.type.result, "return types do not match", target, type);
    check(
      order.length == target.type.parameters.length,
      "old type parameter count and reorder array length do not match",
      target,
      type
    );
    for (int i = 0; i < order.length; i++) check(
      type.hasAt(order[i], target.type.parameters[i]),
      "parameter types do not match after reorder",
      target,
      type
    );
    return new MethodHandle(type, arguments -> {
      Object[] ordered = new Object[order.length];
      for (int i = 0; i < order.length; i++) ordered[i] = arguments[order[i]];
      return target.body.call(ordered);
    });
  }

  public static MethodHandle insertArguments(MethodHandle target, int position, Object... values) {
    check(
      position >= 0 && position + values.length <= target.type.parameters.length,
      "no argument type to append",
      target,
      position
    );
    Object[] exact = new Object[values.length];
    for (int i = 0; i < exact.length; i++) exact[i] = Conversions.convert(
      values[i],
      target.type.parameters[position + i]
    );
    MethodType type = target.type.replacing(position, position + exact.length);
    return new MethodHandle(type, arguments -> target.body.call(Arguments.splice(arguments, position, 0, exact)));
  }

  public static MethodHandle dropArguments(MethodHandle target, int position, List<Class<?>> types) {
    return dropArguments(target, position, types.toArray(new Class<?>[0]));
  }

  public static MethodHandle dropArguments(MethodHandle target, int position, Class<?>... types) {
    check(position >= 0 && position <= target.type.parameters.length, "no argument type to remove", target, position);
    int count = types.length;
    MethodType type = target.type.insertParameterTypes(position, types);
    return new MethodHandle(type, arguments ->
      target.body.call(Arguments.splice(arguments, position, count, Arguments.NONE))
    );
  }

  public static MethodHandle dropArgumentsToMatch(MethodHandle target, int skip, List<Class<?>> types, int position) {
    check(skip >= 0 && skip <= target.type.parameters.length, "illegal skip", target, skip);
    Class<?>[] matched = target.type.replacing(0, skip).parameters;
    check(MethodType.methodType(void.class, types).hasAt(position, matched), "argument lists differ", target, types);
    MethodHandle padded = dropArguments(
      target,
      skip + matched.length,
      types.subList(position + matched.length, types.size())
    );
    return dropArguments(padded, skip, types.subList(0, position));
  }

  public static MethodHandle dropReturn(MethodHandle target) {
    return target.asFixedArity().asType(target.type.changeReturnType(void.class));
  }

  public static MethodHandle filterArguments(MethodHandle target, int position, MethodHandle... filters) {
    check(
      position >= 0 && position + filters.length <= target.type.parameters.length,
      "too many filters",
      target,
      filters.length
    );
    MethodHandle filtered = target;
    // The filter that is added last runs first.
    for (int i = filters.length - 1; i >= 0; i--) {
      if (filters[i] == null) continue;
      check(
        filters[i].type.parameters.length == 1 && filters[i].type.result != void.class,
        "target and filter types do not match",
        target,
        filters[i]
      );
      filtered = collectArguments(filtered, position + i, filters[i]);
    }
    return filtered;
  }

  public static MethodHandle collectArguments(MethodHandle target, int position, MethodHandle filter) {
    Class<?>[] results = filter.type.results();
    check(target.type.hasAt(position, results), "target and filter types do not match", target, filter);
    int count = filter.type.parameters.length;
    return new MethodHandle(
      target.type.replacing(position, position + results.length, filter.type.parameters),
      arguments -> {
        Object result = filter.body.call(Arguments.slice(arguments, position, count));
        return target.body.call(Arguments.splice(arguments, position, count, Arguments.of(result, filter.type)));
      }
    );
  }

  public static MethodHandle filterReturnValue(MethodHandle target, MethodHandle filter) {
    check(
      Arrays.equals(target.type.results(), filter.type.parameters),
      "target and filter types do not match",
      target,
      filter
    );
    MethodType type = target.type.changeReturnType(filter.type.result);
    return new MethodHandle(type, arguments ->
      filter.body.call(Arguments.of(target.body.call(arguments), target.type))
    );
  }

  public static MethodHandle foldArguments(MethodHandle target, MethodHandle combiner) {
    return foldArguments(target, 0, combiner);
  }

  public static MethodHandle foldArguments(MethodHandle target, int position, MethodHandle combiner) {
    Class<?>[] results = combiner.type.results();
    check(
      target.type.hasAt(position, combiner.type.insertParameterTypes(0, results).parameters),
      "target and combiner types must match",
      target,
      combiner
    );
    return new MethodHandle(target.type.replacing(position, position + results.length), arguments -> {
      Object result = combiner.body.call(Arguments.slice(arguments, position, combiner.type.parameters.length));
      return target.body.call(Arguments.splice(arguments, position, 0, Arguments.of(result, combiner.type)));
    });
  }

  public static MethodHandle guardWithTest(MethodHandle test, MethodHandle target, MethodHandle fallback) {
    check(target.type.equals(fallback.type), "target and fallback types must match", target, fallback);
    check(
      test.type.result == boolean.class && target.type.hasAt(0, test.type.parameters),
      "target and test types must match",
      target,
      test
    );
    return new MethodHandle(target.type, arguments -> {
      boolean passed = (Boolean) test.body.call(Arguments.slice(arguments, 0, test.type.parameters.length));
      return (passed ? target : fallback).body.call(arguments);
    });
  }

  public static MethodHandle catchException(
    MethodHandle target,
    Class<? extends Throwable> caught,
    MethodHandle handler
  ) {
    MethodType type = handler.type;
    check(
      type.parameters.length > 0 && type.parameters[0].isAssignableFrom(caught),
      "handler does not accept exception type",
      handler,
      caught
    );
    check(
      type.result == target.type.result && target.type.hasAt(0, type.replacing(0, 1).parameters),
      "target and handler types must match",
      target,
      handler
    );
    return new MethodHandle(target.type, arguments -> {
      try {
        return target.body.call(arguments);
      } catch (Throwable thrown) {
        if (!caught.isInstance(thrown)) throw thrown;
        return handler.body.call(
          Arguments.slice(Arguments.replace(arguments, 0, 0, thrown), 0, type.parameters.length)
        );
      }
    });
  }

  public static MethodHandle tryFinally(MethodHandle target, MethodHandle cleanup) {
    MethodType type = cleanup.type;
    check(
      type.parameters.length > 0 && Throwable.class.isAssignableFrom(type.parameters[0]),
      "cleanup first argument and Throwable types must match",
      target,
      cleanup
    );
    Class<?>[] results = target.type.results();
    MethodType whole = target.type.insertParameterTypes(0, results).insertParameterTypes(0, type.parameters[0]);
    check(
      type.result == whole.result && type.parameters.length > results.length && whole.hasAt(0, type.parameters),
      "target and cleanup types must match",
      target,
      cleanup
    );
    Object zero = Conversions.zeroOf(type.result);
    return new MethodHandle(target.type, arguments -> {
      Object result = zero;
      Throwable thrown = null;
      try {
        result = target.body.call(arguments);
      } catch (Throwable failure) {
        thrown = failure;
      }
      Object[] all = Arguments.replace(
        Arguments.splice(arguments, 0, 0, Arguments.of(result, type)),
        0,
        0,
        type.parameters[0].cast(thrown)
      );
      result = cleanup.body.call(Arguments.slice(all, 0, type.parameters.length));
      if (thrown != null) throw thrown;
      return result;
    });
  }

  public static MethodHandle tableSwitch(MethodHandle fallback, MethodHandle... given) {
    MethodHandle[] cases = given.clone();
    check(
      cases.length > 0 && fallback.type.hasAt(0, int.class),
      "Case actions must have int as leading parameter",
      fallback,
      cases.length
    );
    for (MethodHandle each : cases)
      check(each.type.equals(fallback.type), "Case actions must have the same type", fallback, each);
    return new MethodHandle(fallback.type, arguments -> {
      int index = (Integer) arguments[0];
      return (index >= 0 && index < cases.length ? cases[index] : fallback).body.call(arguments);
    });
  }

  public static MethodHandle loop(MethodHandle[]... clauses) {
    return Loops.of(clauses);
  }

  public static MethodHandle whileLoop(MethodHandle init, MethodHandle test, MethodHandle body) {
    return Loops.testing(init, test, body, true);
  }

  public static MethodHandle doWhileLoop(MethodHandle init, MethodHandle body, MethodHandle test) {
    return Loops.testing(init, test, body, false);
  }

  public static MethodHandle countedLoop(MethodHandle iterations, MethodHandle init, MethodHandle body) {
    return Loops.counted(empty(iterations.type), iterations, init, body);
  }

  public static MethodHandle countedLoop(MethodHandle start, MethodHandle end, MethodHandle init, MethodHandle body) {
    return Loops.counted(start, end, init, body);
  }

  public static MethodHandle iteratedLoop(MethodHandle iterator, MethodHandle init, MethodHandle body) {
    return Loops.iterated(iterator, init, body);
  }

  private static MethodHandle invoking(Class<?> first, MethodType type, Function<Object, MethodHandle> choose) {
    return new MethodHandle(type.insertParameterTypes(0, first), arguments ->
      choose.apply(arguments[0]).body.call(Arguments.slice(arguments, 1, arguments.length - 1))
    );
  }

  private static Class<?> elementOf(Class<?> arrayType) {
    if (!arrayType.isArray()) throw new IllegalArgumentException("not an array: " + arrayType);
    return arrayType.getComponentType();
  }

  private static void check(boolean holds, String problem, Object one, Object other) {
    if (!holds) throw new IllegalArgumentException(problem + ": " + one + ", " + other);
  }

  /** Finds the members that a class may use. */
  public static final class Lookup {

    public static final int PUBLIC = 1;
    public static final int PRIVATE = 2;
    public static final int PROTECTED = 4;
    public static final int PACKAGE = 8;
    public static final int MODULE = 16;
    public static final int UNCONDITIONAL = 32;
    public static final int ORIGINAL = 64;

    static final int EVERY_MODE = PUBLIC | PRIVATE | PROTECTED | PACKAGE | MODULE | ORIGINAL;

    public enum ClassOption {
      NESTMATE,
      STRONG,
    }

    private final Class<?> lookupClass;
    private final int modes;

    Lookup(Class<?> lookupClass) {
      this(lookupClass, EVERY_MODE);
    }

    private Lookup(Class<?> lookupClass, int modes) {
      this.lookupClass = lookupClass;
      this.modes = modes;
    }

    public Class<?> lookupClass() {
      return lookupClass;
    }

    /** Null: no module's borders are enforced, so a lookup does not record having crossed one. */
    public Class<?> previousLookupClass() {
      return null;
    }

    public int lookupModes() {
      return modes;
    }

    public boolean hasPrivateAccess() {
      return hasFullPrivilegeAccess();
    }

    public boolean hasFullPrivilegeAccess() {
      return (modes & (PRIVATE | MODULE)) == (PRIVATE | MODULE);
    }

    public Lookup in(Class<?> type) {
      if (type.isPrimitive() || type.isArray()) throw new IllegalArgumentException(
        type + " is a primitive or array class"
      );
      if (type == lookupClass) return this;
      int lost = ORIGINAL;
      if (outermost(type) != outermost(lookupClass)) lost |= PRIVATE | PROTECTED;
      if (!isInPackageOf(type)) lost |= PACKAGE;
      if (type.getModule() != lookupClass.getModule()) lost |= MODULE;
      return new Lookup(type, canSee(type) ? modes & ~lost : 0);
    }

    public Lookup dropLookupMode(int mode) {
      if (Integer.bitCount(mode) != 1 || mode > ORIGINAL || mode < 0) throw new IllegalArgumentException(
        mode + " is not a valid mode to drop"
      );
      int implied = mode == PUBLIC ? EVERY_MODE : mode == MODULE ? PACKAGE | PRIVATE : mode == PACKAGE ? PRIVATE : 0;
      return new Lookup(lookupClass, modes & ~(mode | implied | PROTECTED | ORIGINAL));
    }

    public Class<?> findClass(String name) throws ClassNotFoundException, IllegalAccessException {
      return accessClass(Class.forName(name, false, lookupClass.getClassLoader()));
    }

    public <T> Class<T> accessClass(Class<T> type) throws IllegalAccessException {
      if (canSee(type)) return type;
      throw new IllegalAccessException("access violation: " + type + ", from " + this);
    }

    public <T> Class<T> ensureInitialized(Class<T> type) throws IllegalAccessException {
      if (type.isPrimitive() || type.isArray()) throw new IllegalArgumentException(
        type + " is a primitive or array class"
      );
      Members.initialize(accessClass(type));
      return type;
    }

    public Class<?> defineClass(byte[] bytes) throws IllegalAccessException {
      if ((modes & PACKAGE) == 0) throw new IllegalAccessException("Lookup does not have PACKAGE access");
      ClassLoader loader = lookupClass.getClassLoader();
      if (loader == null) throw new IllegalAccessException("The library's packages are closed");
      Class<?> defined = loader.defineForLookup(bytes);
      if (isInPackageOf(defined)) return defined;
      throw new IllegalArgumentException(defined.getName() + " not in same package as lookup class");
    }

    public Lookup defineHiddenClass(byte[] bytes, boolean initialize, ClassOption... options)
      throws IllegalAccessException {
      return defineHidden(bytes, null, initialize, options);
    }

    public Lookup defineHiddenClassWithClassData(byte[] bytes, Object data, boolean initialize, ClassOption... options)
      throws IllegalAccessException {
      return defineHidden(bytes, Objects.requireNonNull(data), initialize, options);
    }

    public MethodHandle findStatic(Class<?> owner, String name, MethodType type)
      throws NoSuchMethodException, IllegalAccessException {
      return checked(DirectMember.method(MethodHandleInfo.REF_invokeStatic, owner, name, type)).toHandle();
    }

    public MethodHandle findVirtual(Class<?> owner, String name, MethodType type)
      throws NoSuchMethodException, IllegalAccessException {
      if (owner == MethodHandle.class && name.equals("invoke")) return invoker(type);
      if (owner == MethodHandle.class && name.equals("invokeExact")) return exactInvoker(type);
      return checked(DirectMember.method(MethodHandleInfo.REF_invokeVirtual, owner, name, type)).toHandle();
    }

    public MethodHandle findSpecial(Class<?> owner, String name, MethodType type, Class<?> caller)
      throws NoSuchMethodException, IllegalAccessException {
      if ((modes & PRIVATE) == 0 || (caller != lookupClass && !caller.isInterface())) {
        throw new IllegalAccessException("no private access for invokespecial: " + caller + ", from " + this);
      }
      // As for the instruction, a superclass's method is looked for from the nearest one.
      Class<?> start = owner.isInterface() || owner == caller || caller.isInterface() ? owner : caller.getSuperclass();
      return checked(DirectMember.method(MethodHandleInfo.REF_invokeSpecial, start, name, type)).toHandle(caller);
    }

    public MethodHandle findConstructor(Class<?> owner, MethodType type)
      throws NoSuchMethodException, IllegalAccessException {
      return checked(DirectMember.method(MethodHandleInfo.REF_newInvokeSpecial, owner, "<init>", type)).toHandle();
    }

    public MethodHandle bind(Object receiver, String name, MethodType type)
      throws NoSuchMethodException, IllegalAccessException {
      MethodHandle method = findVirtual(receiver.getClass(), name, type);
      return method.bindTo(receiver).withVarargs(method.isVarargsCollector());
    }

    public MethodHandle findGetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return checked(DirectMember.field(MethodHandleInfo.REF_getField, owner, name, type)).toHandle();
    }

    public MethodHandle findSetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return checked(DirectMember.field(MethodHandleInfo.REF_putField, owner, name, type)).toHandle();
    }

    public MethodHandle findStaticGetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return checked(DirectMember.field(MethodHandleInfo.REF_getStatic, owner, name, type)).toHandle();
    }

    public MethodHandle findStaticSetter(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return checked(DirectMember.field(MethodHandleInfo.REF_putStatic, owner, name, type)).toHandle();
    }

    public VarHandle findVarHandle(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return variableOf(checked(DirectMember.field(MethodHandleInfo.REF_getField, owner, name, type)));
    }

    public VarHandle findStaticVarHandle(Class<?> owner, String name, Class<?> type)
      throws NoSuchFieldException, IllegalAccessException {
      return variableOf(checked(DirectMember.field(MethodHandleInfo.REF_getStatic, owner, name, type)));
    }

    public MethodHandle unreflect(Method method) throws IllegalAccessException {
      int kind = Modifier.isStatic(method.getModifiers())
        ? MethodHandleInfo.REF_invokeStatic
        : MethodHandleInfo.REF_invokeVirtual;
      return reflected(
        kind,
        method,
        method.getName(),
        MethodType.methodType(method.getReturnType(), method.getParameterTypes())
      ).toHandle();
    }

    public MethodHandle unreflectSpecial(Method method, Class<?> caller) throws IllegalAccessException {
      try {
        return findSpecial(
          method.getDeclaringClass(),
          method.getName(),
          MethodType.methodType(method.getReturnType(), method.getParameterTypes()),
          caller
        );
      } catch (NoSuchMethodException notInherited) {
        throw new IllegalAccessException(notInherited.getMessage());
      }
    }

    public MethodHandle unreflectConstructor(Constructor<?> constructor) throws IllegalAccessException {
      MethodType type = MethodType.methodType(void.class, constructor.getParameterTypes());
      return reflected(MethodHandleInfo.REF_newInvokeSpecial, constructor, "<init>", type).toHandle();
    }

    public MethodHandle unreflectGetter(Field field) throws IllegalAccessException {
      return reflected(field, MethodHandleInfo.REF_getField).toHandle();
    }

    public MethodHandle unreflectSetter(Field field) throws IllegalAccessException {
      boolean isFixed = Modifier.isStatic(field.getModifiers()) || field.getDeclaringClass().isRecord();
      if (isFixed && Modifier.isFinal(field.getModifiers())) throw new IllegalAccessException(
        "final field has no write access: " + field
      );
      return reflected(field, MethodHandleInfo.REF_putField).toHandle();
    }

    public VarHandle unreflectVarHandle(Field field) throws IllegalAccessException {
      return variableOf(checked(reflected(field, MethodHandleInfo.REF_getField)));
    }

    public MethodHandleInfo revealDirect(MethodHandle target) {
      if (target.member == null || !canUse(target.member)) throw new IllegalArgumentException(
        "not a direct method handle"
      );
      return target.member;
    }

    public String toString() {
      String widest =
        (modes & PRIVATE) != 0
          ? "/private"
          : (modes & PACKAGE) != 0
            ? "/package"
            : (modes & MODULE) != 0
              ? "/module"
              : modes == UNCONDITIONAL
                ? "/publicLookup"
                : modes == 0
                  ? "/noaccess"
                  : "/public";
      return (
        lookupClass.getName() + (modes == EVERY_MODE ? "" : modes == (EVERY_MODE & ~ORIGINAL) ? "/allaccess" : widest)
      );
    }

    boolean canUse(DirectMember member) {
      int flags = member.getModifiers();
      if (!canSee(member.named)) return false;
      if (Modifier.isPublic(flags)) return true;
      if (Modifier.isPrivate(flags)) return (modes & PRIVATE) != 0 && member.owner.isNestmateOf(lookupClass);
      if ((modes & PACKAGE) != 0 && isInPackageOf(member.owner)) return true;
      return Modifier.isProtected(flags) && (modes & PROTECTED) != 0 && member.owner.isAssignableFrom(lookupClass);
    }

    private boolean canSee(Class<?> type) {
      if (type.isArray()) return canSee(type.getComponentType());
      // A protected member class is public in its class file.
      boolean isPublic = (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
      return modes != 0 && (isPublic || ((modes & PACKAGE) != 0 && isInPackageOf(type)));
    }

    private boolean isInPackageOf(Class<?> type) {
      return (
        type.getClassLoader() == lookupClass.getClassLoader() &&
        type.getPackageName().equals(lookupClass.getPackageName())
      );
    }

    private static Class<?> outermost(Class<?> type) {
      return type.getEnclosingClass() == null ? type : outermost(type.getEnclosingClass());
    }

    private DirectMember checked(DirectMember member) throws IllegalAccessException {
      boolean writes = member.kind == MethodHandleInfo.REF_putField || member.kind == MethodHandleInfo.REF_putStatic;
      if (writes && Modifier.isFinal(member.getModifiers())) throw new IllegalAccessException(
        "final field has no write access: " + member
      );
      if (canUse(member)) return member;
      throw new IllegalAccessException("member is not accessible: " + member + ", from " + this);
    }

    private DirectMember reflected(Field field, int instanceKind) throws IllegalAccessException {
      int kind = Modifier.isStatic(field.getModifiers()) ? instanceKind + 1 : instanceKind;
      return reflected(kind, field, field.getName(), MethodType.methodType(field.getType()));
    }

    private <M extends AccessibleObject & Member> DirectMember reflected(
      int kind,
      M member,
      String name,
      MethodType type
    ) throws IllegalAccessException {
      DirectMember direct = DirectMember.link(kind, member.getDeclaringClass(), name, type);
      return member.isAccessible() ? direct : checked(direct);
    }

    private static VarHandle variableOf(DirectMember field) {
      MethodType reading =
        field.kind == MethodHandleInfo.REF_getStatic
          ? field.getMethodType()
          : field.getMethodType().insertParameterTypes(0, field.named);
      return new VarHandle(reading, Modifier.isFinal(field.getModifiers()), (mode, type) ->
        MethodHandle.ofCode(type, HandleCode.ofField(field.handle, mode))
      );
    }

    private Lookup defineHidden(byte[] bytes, Object data, boolean initialize, ClassOption[] options)
      throws IllegalAccessException {
      if (!hasFullPrivilegeAccess()) throw new IllegalAccessException(this + " does not have full privilege access");
      Class<?> hidden = defineClass(HiddenClasses.renamed(bytes));
      Members.adopt(
        hidden,
        Arrays.asList(options).contains(ClassOption.NESTMATE) ? lookupClass.getNestHost() : hidden,
        data
      );
      if (initialize) Members.initialize(hidden);
      return new Lookup(hidden);
    }
  }
}
