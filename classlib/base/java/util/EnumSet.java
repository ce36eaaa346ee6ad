package java.util;

import java.io.Serializable;

/** A set of the constants of one enum. */
public class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {

  private final EnumMap<E, Boolean> members;

  private EnumSet(EnumMap<E, Boolean> members) {
    this.members = members;
  }

  public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
    if (type.getEnumConstants() == null) throw new ClassCastException(type + " not an enum");
    return new EnumSet<>(new EnumMap<>(type));
  }

  public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
    return complementOf(noneOf(type));
  }

  public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> source) {
    return source.clone();
  }

  public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> source) {
    if (source instanceof EnumSet) return ((EnumSet<E>) source).clone();
    if (source.isEmpty()) throw new IllegalArgumentException("Collection is empty");
    EnumSet<E> set = of(source.iterator().next());
    set.addAll(source);
    return set;
  }

  public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> source) {
    EnumSet<E> set = noneOf(source.members.type());
    for (E constant : source.members.type().getEnumConstants()) {
      if (!source.contains(constant)) set.add(constant);
    }
    return set;
  }

  public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
    if (from.compareTo(to) > 0) throw new IllegalArgumentException(from + " > " + to);
    return of(from, Arrays.copyOfRange(from.getDeclaringClass().getEnumConstants(), from.ordinal(), to.ordinal() + 1));
  }

  @SafeVarargs
  public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
    EnumSet<E> set = of(first);
    for (E constant : rest) set.add(constant);
    return set;
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a) {
    return noneOf(a.getDeclaringClass()).with(a);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b) {
    return of(a).with(b);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c) {
    return of(a, b).with(c);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c, E d) {
    return of(a, b, c).with(d);
  }

  public static <E extends Enum<E>> EnumSet<E> of(E a, E b, E c, E d, E e) {
    return of(a, b, c, d).with(e);
  }

  private EnumSet<E> with(E constant) {
    add(constant);
    return this;
  }

  public boolean add(E constant) {
    return members.put(constant, Boolean.TRUE) == null;
  }

  public boolean remove(Object constant) {
    return members.remove(constant) != null;
  }

  public boolean contains(Object constant) {
    return members.containsKey(constant);
  }

  public int size() {
    return members.size();
  }

  public Iterator<E> iterator() {
    return members.keySet().iterator();
  }

  public EnumSet<E> clone() {
    return new EnumSet<>(members.clone());
  }
}
