import static java.lang.invoke.MethodHandles.*;
import static java.lang.invoke.MethodType.*;

import java.io.*;
import java.lang.invoke.*;
import java.nio.*;
import java.util.*;
import java.util.function.*;

public class Handles {

  interface Trial {
    Object run() throws Throwable;
  }

  static void show(String name, Trial trial) {
    try {
      System.out.println(name + ": " + Arrays.deepToString(new Object[] { trial.run() }));
    } catch (Throwable e) {
      System.out.println(name + " throws " + e.getClass().getName());
    }
  }

  static class Base {

    String name() {
      return "base";
    }
  }

  static class Item extends Base {

    static int made;
    volatile long total;
    volatile Object next;
    byte small;
    float part;
    boolean flag;
    final int fixed = made++;

    String name() {
      return "item";
    }

    static MethodHandle inherited() throws Exception {
      return lookup().findSpecial(Base.class, "name", methodType(String.class), Item.class);
    }
  }

  static class Late {

    static long value = pause(7);
  }

  static long pause(long value) {
    try {
      Thread.sleep(1);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return value;
  }

  static String describe(long a, double b, Object c) {
    return a + "/" + b + "/" + c;
  }

  static int add(int a, int b) {
    return a + b;
  }

  static boolean below(int a, int b) {
    return a < b;
  }

  static String join(String first, Object... rest) {
    return first + Arrays.toString(rest);
  }

  static String recover(Throwable e, String s) {
    return e + " with " + s;
  }

  static String append(String all, Object next) {
    return all + next;
  }

  public static class Hidden implements Supplier<String> {

    public String get() {
      try {
        return "hidden " + classData(lookup(), "_", String.class);
      } catch (IllegalAccessException e) {
        return "" + e;
      }
    }
  }

  static MethodHandle own(String name) throws Exception {
    for (java.lang.reflect.Method method : Handles.class.getDeclaredMethods())
      if (method.getName().equals(name)) return lookup().unreflect(method);
    throw new NoSuchMethodException(name);
  }

  public static void main(String[] args) throws Throwable {
    calls();
    combinators();
    loops();
    variables();
    factories();
  }

  static void calls() throws Throwable {
    MethodHandle describe = own("describe");
    show("exact", () -> (String) describe.invokeExact(1L << 40, 2.5, (Object) "x"));
    show("inexact", () -> describe.invokeExact(1, 2.5, "x"));
    show("widened", () -> describe.invoke((byte) 1, 'a', 3));
    show("unboxed", () -> describe.invoke((Object) 1, (Object) 2f, null));
    show("narrowed", () -> describe.invoke(1.0, 2.0, null));
    show("wrong box", () -> describe.invoke((Object) "1", 2.0, null));
    show("null box", () -> describe.invoke((Object) null, 2.0, null));
    show("blocks", () -> (long) own("pause").invokeExact(-5L << 33) + " " + own("pause").invoke(3));
    show(
      "varargs",
      () -> own("join").invoke("a", 1, 2L) + " " + own("join").invoke("a") + own("join").invoke("a", new Object[] { 1 })
    );
    MethodHandle name = lookup().findVirtual(Base.class, "name", methodType(String.class));
    show(
      "virtual",
      () -> name.invoke(new Item()) + " " + name.invoke((Object) new Base()) + " " + Item.inherited().invoke(new Item())
    );
    show("wrong receiver", () -> name.invoke((Object) "text"));
    show("wrong result", () -> (Integer) name.asType(methodType(Object.class, Base.class)).invoke(new Base()));
    show("null receiver", () -> name.invoke((Base) null));
    show("constructor", () ->
      lookup().findConstructor(StringBuilder.class, methodType(void.class, String.class)).invoke("ab")
    );
    show("interface", () ->
      publicLookup().findVirtual(List.class, "toString", methodType(String.class)).invoke(List.of(1))
    );
    show("denied", () -> publicLookup().findVirtual(Base.class, "name", methodType(String.class)));
    show("absent", () -> lookup().findStatic(Base.class, "absent", methodType(void.class)));
    show("not static", () -> lookup().findStatic(Base.class, "name", methodType(String.class)));
    show("final", () -> lookup().findSetter(Item.class, "fixed", int.class));
    show(
      "revealed",
      () ->
        lookup().revealDirect(describe) +
        " " +
        reflectAs(java.lang.reflect.Method.class, name) +
        " " +
        describe.describeConstable()
    );
    show(
      "modes",
      () ->
        lookup().lookupModes() +
        " " +
        lookup().in(Item.class).lookupModes() +
        " " +
        lookup().dropLookupMode(Lookup.PRIVATE)
    );
    MethodType type = fromMethodDescriptorString("([JLjava/lang/Integer;C)V", null);
    show("types", () -> List.of(type, type.erase(), type.wrap(), type.unwrap(), type.hasWrappers(), type.generic()));
  }

  static void combinators() throws Throwable {
    MethodHandle add = own("add");
    MethodHandle describe = own("describe");
    MethodHandle parse = lookup().findStatic(Integer.class, "parseInt", methodType(int.class, String.class));
    show("insert", () -> insertArguments(describe, 1, 4).invoke(1, 2));
    show("drop", () ->
      dropArgumentsToMatch(add, 0, List.of(String.class, int.class, int.class, long.class), 1).invoke("", 1, 2, 3)
    );
    show("permute", () -> permuteArguments(add, methodType(int.class, String.class, int.class), 1, 1).invoke("", 4));
    show("bad permute", () -> permuteArguments(add, methodType(int.class, String.class, int.class), 0, 1));
    show("filter", () ->
      filterReturnValue(filterArguments(add, 0, parse, parse), insertArguments(add, 0, 100)).invoke("1", "2")
    );
    show("collect", () -> collectArguments(add, 1, add).invoke(1, 2, 3));
    show("fold", () -> foldArguments(add, insertArguments(add, 0, 10)).invoke(1));
    show(
      "spread",
      () ->
        add.asSpreader(int[].class, 2).invoke(new int[] { 1, 2 }) +
        " " +
        spreadInvoker(add.type(), 1).invoke(add, 1, new Object[] { 5 })
    );
    show("bad spread", () -> add.asSpreader(Object[].class, 2).invoke(new Object[3]));
    show("collector", () -> identity(long[].class).asCollector(long[].class, 2).invoke(1, 2));
    show("guard", () -> guardWithTest(own("below"), add, empty(add.type())).invoke(2, 1));
    show("catch", () ->
      catchException(
        filterReturnValue(parse, identity(Object.class).asType(methodType(String.class, int.class))),
        Exception.class,
        own("recover")
      ).invoke("x")
    );
    show("finally", () -> tryFinally(identity(String.class), own("recover")).invoke("x"));
    show("throw", () -> throwException(int.class, IOException.class).invoke(new EOFException()));
    show("casts", () ->
      explicitCastArguments(describe, methodType(String.class, double.class, boolean.class, int.class)).invoke(
        2.9,
        true,
        1
      )
    );
    show("switch", () -> tableSwitch(identity(int.class), insertArguments(add, 0, 5)).invoke(0));
    show("arrays", () -> arrayLength(int[].class).invoke(arrayConstructor(int[].class).invoke(3)));
    show("invoker", () -> exactInvoker(add.type()).invoke(add, 1, 2));
    SwitchPoint point = new SwitchPoint();
    MutableCallSite site = new MutableCallSite(point.guardWithTest(constant(int.class, 1), zero(int.class)));
    show("site", () -> site.dynamicInvoker().invoke());
    SwitchPoint.invalidateAll(new SwitchPoint[] { point });
    show("site", () -> site.dynamicInvoker().invoke());
    show("proxy", () -> MethodHandleProxies.asInterfaceInstance(IntBinaryOperator.class, add).applyAsInt(3, 4));
  }

  static void loops() throws Throwable {
    MethodHandle add = own("add");
    show("counted", () -> countedLoop(identity(int.class), null, add).invoke(5));
    show("from", () ->
      countedLoop(constant(int.class, 3), constant(int.class, 6), constant(int.class, 100), add).invoke()
    );
    show("while", () ->
      whileLoop(zero(int.class), own("below"), dropArguments(insertArguments(add, 0, 3), 1, int.class)).invoke(10)
    );
    show("do", () ->
      doWhileLoop(zero(int.class), dropArguments(insertArguments(add, 0, 3), 1, int.class), own("below")).invoke(0)
    );
    show("iterated", () -> iteratedLoop(null, constant(String.class, ">"), own("append")).invoke(List.of(1, 2)));
  }

  static void variables() throws Throwable {
    Item item = new Item();
    VarHandle total = lookup().findVarHandle(Item.class, "total", long.class);
    VarHandle next = lookup().findVarHandle(Item.class, "next", Object.class);
    show(
      "long",
      () ->
        total.getAndAdd(item, 0xffffffffL) +
        " " +
        total.getAndAdd(item, 1) +
        " " +
        total.compareAndExchange(item, 1L << 32, -1L) +
        " " +
        (long) total.getAndBitwiseXor(item, 5L) +
        " " +
        item.total
    );
    show(
      "reference",
      () ->
        next.compareAndSet(item, null, "a") +
        " " +
        next.weakCompareAndSetPlain(item, "b", "c") +
        " " +
        (String) next.getAndSet(item, 1)
    );
    show(
      "byte",
      () ->
        lookup()
          .findVarHandle(Item.class, "small", byte.class)
          .getAndAdd(item, (byte) 127) +
        " " +
        lookup()
          .findVarHandle(Item.class, "small", byte.class)
          .getAndAdd(item, (byte) 2) +
        " " +
        item.small
    );
    show("float", () -> lookup().findVarHandle(Item.class, "part", float.class).compareAndSet(item, -0f, 1f));
    show(
      "boolean",
      () -> lookup().findVarHandle(Item.class, "flag", boolean.class).getAndBitwiseOr(item, true) + " " + item.flag
    );
    show(
      "static",
      () -> lookup().findStaticVarHandle(Late.class, "value", long.class).getAndAdd(1L) + " " + Late.value
    );
    show("read only", () -> lookup().findVarHandle(Item.class, "fixed", int.class).getAndSet(item, 1));
    show("no sum", () -> next.getAndAdd(item, 1));
    show("wrong holder", () -> next.get("text"));
    show("exactly", () -> total.withInvokeExactBehavior().get(item));
    show(
      "mode",
      () ->
        total.accessModeType(VarHandle.AccessMode.COMPARE_AND_SET) +
        " " +
        VarHandle.AccessMode.GET_AND_BITWISE_OR_RELEASE.methodName()
    );
    VarHandle elements = arrayElementVarHandle(Object[].class);
    show("element", () -> elements.compareAndExchange(new String[] { "a" }, 0, "a", "b"));
    show("wrong element", () -> elements.getAndSet(new String[1], 0, 1));
    show("outside", () -> arrayElementVarHandle(long[].class).get(new long[1], 1));
    byte[] bytes = { 1, 2, 3, 4, 5, 6, 7, 8, -9 };
    VarHandle big = byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    show(
      "view",
      () ->
        (long) big.get(bytes, 1) +
        " " +
        byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN).get(bytes, 7).hashCode()
    );
    show("past view", () -> big.get(bytes, 2));
    ByteBuffer buffer = ByteBuffer.allocateDirect(8);
    show(
      "buffer",
      () ->
        byteBufferViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN).getAndAdd(buffer, 4, 258) +
        " " +
        buffer.getLong(0)
    );
  }

  static void factories() throws Throwable {
    MethodType site = methodType(Function.class, int.class);
    CallSite lambda = LambdaMetafactory.metafactory(
      lookup(),
      "apply",
      site,
      genericMethodType(1),
      own("add"),
      methodType(Integer.class, Integer.class)
    );
    show("lambda", () ->
      ((Function<Integer, Integer>) lambda.getTarget().invokeExact(40)).andThen(n -> n + 1).apply(1)
    );
    show("concat", () ->
      StringConcatFactory.makeConcatWithConstants(lookup(), "", methodType(String.class, char.class), "<\1\2>", 5)
        .dynamicInvoker()
        .invoke('c')
    );
    long captured = 1L << 35;
    Supplier<String> original = (Supplier<String> & Serializable) () -> "kept " + captured;
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    new ObjectOutputStream(stream).writeObject(original);
    show("serialized", () ->
      ((Supplier<?>) new ObjectInputStream(new ByteArrayInputStream(stream.toByteArray())).readObject()).get()
    );
    byte[] bytes = Handles.class.getResourceAsStream("Handles$Hidden.class").readAllBytes();
    for (String data : List.of("one", "two")) {
      Class<?> hidden = lookup()
        .defineHiddenClassWithClassData(bytes, data, true, Lookup.ClassOption.NESTMATE)
        .lookupClass();
      show(
        "hidden",
        () ->
          ((Supplier<?>) hidden.getConstructor().newInstance()).get() +
          " " +
          hidden.isHidden() +
          " " +
          hidden.getNestHost()
      );
    }
  }
}
