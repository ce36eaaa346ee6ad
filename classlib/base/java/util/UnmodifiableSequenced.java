package java.util;

/** Views that have an order and refuse every change. */
class UnmodifiableSequenced<E> extends UnmodifiableCollection<E> implements SequencedCollection<E> {

  UnmodifiableSequenced(SequencedCollection<E> backing) {
    super(backing);
  }

  public SequencedCollection<E> reversed() {
    return new UnmodifiableSequenced<>(((SequencedCollection<E>) backing).reversed());
  }

  static final class OfSet<E> extends UnmodifiableSet<E> implements SequencedSet<E> {

    OfSet(SequencedSet<E> backing) {
      super(backing);
    }

    public SequencedSet<E> reversed() {
      return new OfSet<>(((SequencedSet<E>) backing).reversed());
    }
  }

  static final class OfMap<K, V> extends UnmodifiableMap<K, V> implements SequencedMap<K, V> {

    OfMap(SequencedMap<K, V> backing) {
      super(backing);
    }

    public SequencedMap<K, V> reversed() {
      return new OfMap<>(((SequencedMap<K, V>) backing).reversed());
    }
  }
}
