import java.io.*;
import java.lang.annotation.*;
import java.lang.invoke.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;

/** Reflection, annotations, generic types, proxies, class loaders and method handles. */
public class Mirrors {

  @Retention(RetentionPolicy.RUNTIME)
  @Inherited
  @interface Tag {
    String value();

    int[] sizes() default { 1, 2 };

    Class<?> type() default void.class;

    ElementType on() default ElementType.FIELD;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Note {
    long value();
  }

  @Tag("parent")
  static class Parent<T extends Comparable<T> & Serializable> {

    public static long shared = 1L << 40;

    @Note(7)
    protected Map<String, ? extends List<T[]>> table;

    private final double ratio = Math.sqrt(4);

    public <U> U pick(@Note(1) List<? super U> from, T key, int... rest) throws IOException {
      throw new IOException("no " + rest.length);
    }
  }

  public static class Child extends Parent<String> implements Comparable<Child> {

    public byte small;

    public Child() {}

    Child(int small) {
      this.small = (byte) small;
    }

    public int compareTo(Child other) {
      return small - other.small;
    }

    public static long twice(long value) {
      return value * 2;
    }
  }

  public static class Plugin implements Callable<String> {

    static int calls;

    public String call() throws Exception {
      return new Helper().name() + ++calls + (Class.forName("Mirrors$Helper") == Helper.class);
    }
  }

  public static class Helper {

    String name() {
      return getClass().getClassLoader().getName();
    }
  }

  static class Parallel extends ClassLoader {

    static final boolean REGISTERED = registerAsParallelCapable();

    String locking() {
      return (
        isRegisteredAsParallelCapable() +
        " " +
        (getClassLoadingLock("a") == getClassLoadingLock("a")) +
        " " +
        (getClassLoadingLock("a") == getClassLoadingLock("b"))
      );
    }
  }

  static class Serial extends Parallel {}

  static class BelowSerial extends Serial {

    static final boolean REGISTERED = registerAsParallelCapable();
  }

  static class Isolating extends ClassLoader {

    final String hidden;

    Isolating(String name, String hidden) {
      super(name, null);
      this.hidden = hidden;
    }

    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream in = Mirrors.class.getResourceAsStream(name + ".class")) {
        if (in == null || name.equals(hidden)) throw new ClassNotFoundException(name);
        Thread.sleep(1);
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException | InterruptedException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  static void show(Callable<Object> action) {
    try {
      System.out.println(action.call());
    } catch (Throwable e) {
      System.out.println(
        e +
          (e instanceof InvocationTargetException || e instanceof UndeclaredThrowableException
            ? " " + e.getCause()
            : "")
      );
    }
  }

  static String sorted(Object[] items) {
    return new TreeSet<>(Arrays.stream(items).map(String::valueOf).toList()).toString();
  }

  public static void main(String[] args) throws Throwable {
    class Local {}
    Object anonymous = new Object() {};
    for (Class<?> type : List.of(
      int.class,
      long[][].class,
      Child.class,
      Child[].class,
      Tag.class,
      Local.class,
      anonymous.getClass(),
      ElementType.class
    )) {
      System.out.println(
        type +
          "|" +
          type.getSimpleName() +
          "|" +
          type.getCanonicalName() +
          "|" +
          type.getTypeName() +
          "|" +
          Modifier.toString(type.getModifiers()) +
          "|" +
          type.getSuperclass() +
          "|" +
          type.getEnclosingClass() +
          type.isEnum() +
          type.getEnclosingMethod()
      );
    }
    show(
      () ->
        sorted(Child.class.getDeclaredMethods()) +
        sorted(Child.class.getFields()) +
        sorted(Child.class.getDeclaredConstructors())
    );
    show(() -> sorted(Mirrors.class.getDeclaredClasses()) + Child.class.getMethods().length);
    show(
      () ->
        Child.class.getGenericSuperclass() +
        " " +
        Child.class.getGenericInterfaces()[0] +
        Arrays.toString(Parent.class.getTypeParameters()[0].getBounds())
    );
    Method pick = Child.class.getMethod("pick", List.class, Comparable.class, int[].class);
    Field table = Parent.class.getDeclaredField("table");
    Field ratio = Parent.class.getDeclaredField("ratio");
    show(
      () ->
        table.getGenericType() +
        " " +
        table.getAnnotation(Note.class) +
        Arrays.toString(pick.getGenericParameterTypes()) +
        pick.getGenericReturnType()
    );
    Tag tag = Child.class.getAnnotation(Tag.class);
    show(
      () ->
        tag.value() +
        Arrays.toString(tag.sizes()) +
        tag.type() +
        tag.on() +
        tag.equals(Parent.class.getAnnotation(Tag.class))
    );
    show(
      () ->
        Arrays.deepToString(pick.getParameterAnnotations()) +
        table.getAnnotation(Note.class).hashCode() +
        Arrays.toString(pick.getParameters())
    );
    Method keep = Parent.class.getDeclaredMethod("pick", List.class, Comparable.class, int[].class);
    show(
      () ->
        keep.toGenericString() + table.toGenericString() + Parent.class.toGenericString() + Tag.class.toGenericString()
    );
    Child child = Child.class.getDeclaredConstructor(int.class).newInstance('a');
    show(() -> pick.invoke(child, null, "k", new int[2]));
    show(() -> pick.invoke(child, 1, "k", null));
    show(() -> pick.invoke("wrong", null, null, null));
    show(() -> pick.invoke(child));
    show(
      () ->
        Child.class.getMethod("twice", long.class).invoke(null, 21) + " " + Child.class.getField("small").getLong(child)
    );
    show(() -> Child.class.getMethod("absent", int.class, String[].class));
    show(() -> Child.class.getField("table"));
    show(() -> {
      Child.class.getField("shared").setInt(null, -5);
      return Parent.shared;
    });
    show(() -> {
      ratio.set(child, 3);
      return 0;
    });
    show(() -> {
      ratio.setAccessible(true);
      ratio.set(child, 3);
      return ratio.get(child);
    });
    show(() -> Class.forName("no.Such"));
    show(() -> Class.forName("[[LMirrors;") + " " + Class.forName("[J") + Class.forName("java.util.Map$Entry"));
    show(() -> {
      Object a = Array.newInstance(long.class, 2, 3);
      Array.set(Array.get(a, 1), 2, 'x');
      return Arrays.deepToString((Object[]) a);
    });

    InvocationHandler handler = (self, method, given) -> {
      if (method.getName().equals("run")) throw new IOException("checked");
      return method.getName().equals("toString")
        ? "proxy"
        : method.getName().length() + (given == null ? 0 : given.length);
    };
    Object proxy = Proxy.newProxyInstance(
      Mirrors.class.getClassLoader(),
      new Class<?>[] { Runnable.class, Comparable.class },
      handler
    );
    show(
      () ->
        proxy +
        " " +
        proxy.hashCode() +
        ((Comparable<Object>) proxy).compareTo(1) +
        Proxy.isProxyClass(proxy.getClass())
    );
    show(() -> {
      ((Runnable) proxy).run();
      return 0;
    });

    for (String hidden : new String[] { "", "", "Mirrors$Helper" }) {
      Class<?> plugin = new Isolating("own", hidden).loadClass("Mirrors$Plugin");
      Callable<?> instance = (Callable<?>) plugin.getConstructor().newInstance();
      show(() -> instance.call() + " " + (instance instanceof Plugin));
    }

    show(
      () ->
        Parallel.REGISTERED +
        " " +
        new Parallel().locking() +
        " " +
        new Serial().locking() +
        " " +
        BelowSerial.REGISTERED
    );

    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodHandle twice = lookup.findStatic(Child.class, "twice", MethodType.methodType(long.class, long.class));
    MethodHandle concat = lookup.findVirtual(String.class, "concat", MethodType.methodType(String.class, String.class));
    MethodHandle asList = lookup.findStatic(Arrays.class, "asList", MethodType.methodType(List.class, Object[].class));
    System.out.println(
      (long) twice.invokeExact(1L << 40) +
        " " +
        twice.invoke(3) +
        concat.bindTo("a").invoke("b") +
        asList.invoke(1, "x") +
        twice
    );
    System.out.println((byte) lookup.findGetter(Child.class, "small", byte.class).invokeExact(child));
    try {
      twice.invokeExact(1);
    } catch (WrongMethodTypeException e) {
      System.out.println(e);
    }
  }
}
