package java.util;

/** The set that Set.of gives. Its order is unspecified, and here that of the arguments. */
final class ImmutableSet<E> extends UnmodifiableSet<E> {

  ImmutableSet(Object... elements) {
    super(new LinkedHashSet<>());
    for (Object element : elements) {
      if (!((Set<Object>) backing).add(Objects.requireNonNull(element))) {
        throw new IllegalArgumentException("duplicate element: " + element);
      }
    }
  }

  public boolean contains(Object element) {
    return super.contains(Objects.requireNonNull(element));
  }
}
