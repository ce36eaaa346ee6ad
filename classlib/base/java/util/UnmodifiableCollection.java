package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A view of a collection that refuses every change. */
class UnmodifiableCollection<E> implements Collection<E>, Serializable {

  final Collection<E> backing;

  UnmodifiableCollection(Collection<E> backing) {
    this.backing = Objects.requireNonNull(backing);
  }

  public int size() {
    return backing.size();
  }

  public boolean isEmpty() {
    return backing.isEmpty();
  }

  public boolean contains(Object element) {
    return backing.contains(element);
  }

  public Object[] toArray() {
    return backing.toArray();
  }

  public <T> T[] toArray(T[] target) {
    return backing.toArray(target);
  }

  public boolean containsAll(Collection<?> other) {
    return backing.containsAll(other);
  }

  public String toString() {
    return backing.toString();
  }

  public void forEach(Consumer<? super E> action) {
    backing.forEach(action);
  }

  public boolean add(E element) {
    throw new UnsupportedOperationException();
  }

  public boolean remove(Object element) {
    throw new UnsupportedOperationException();
  }

  public boolean addAll(Collection<? extends E> other) {
    throw new UnsupportedOperationException();
  }

  public boolean removeAll(Collection<?> other) {
    throw new UnsupportedOperationException();
  }

  public boolean retainAll(Collection<?> other) {
    throw new UnsupportedOperationException();
  }

  public boolean removeIf(Predicate<? super E> filter) {
    throw new UnsupportedOperationException();
  }

  public void clear() {
    throw new UnsupportedOperationException();
  }

  public Iterator<E> iterator() {
    return new ReadOnlyIterator<>(backing.iterator());
  }
}
