package java.util;

/** A collection built from an iterator and a size. */
public abstract class AbstractCollection<E> implements Collection<E> {

  protected AbstractCollection() {}

  public abstract Iterator<E> iterator();

  public abstract int size();

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean contains(Object element) {
    for (E candidate : this) {
      if (Objects.equals(element, candidate)) return true;
    }
    return false;
  }

  public Object[] toArray() {
    Object[] array = new Object[size()];
    int count = 0;
    for (E element : this) {
      if (count == array.length) array = Arrays.copyOf(array, count * 2 + 1);
      array[count++] = element;
    }
    return count == array.length ? array : Arrays.copyOf(array, count);
  }

  public <T> T[] toArray(T[] target) {
    ArrayList<E> copy = new ArrayList<>();
    for (E element : this) copy.add(element);
    return copy.toArray(target);
  }

  public boolean add(E element) {
    throw new UnsupportedOperationException();
  }

  public boolean remove(Object element) {
    for (Iterator<E> cursor = iterator(); cursor.hasNext(); ) {
      if (Objects.equals(element, cursor.next())) {
        cursor.remove();
        return true;
      }
    }
    return false;
  }

  public boolean containsAll(Collection<?> other) {
    for (Object element : other) {
      if (!contains(element)) return false;
    }
    return true;
  }

  public boolean addAll(Collection<? extends E> other) {
    boolean changed = false;
    for (E element : other) changed |= add(element);
    return changed;
  }

  public boolean removeAll(Collection<?> other) {
    return removeWhere(other, true);
  }

  public boolean retainAll(Collection<?> other) {
    return removeWhere(other, false);
  }

  boolean removeWhere(Collection<?> other, boolean contained) {
    Objects.requireNonNull(other);
    boolean changed = false;
    for (Iterator<E> cursor = iterator(); cursor.hasNext(); ) {
      if (other.contains(cursor.next()) == contained) {
        cursor.remove();
        changed = true;
      }
    }
    return changed;
  }

  public void clear() {
    for (Iterator<E> cursor = iterator(); cursor.hasNext(); ) {
      cursor.next();
      cursor.remove();
    }
  }

  public String toString() {
    StringBuilder text = new StringBuilder("[");
    String separator = "";
    for (E element : this) {
      text.append(separator).append(element == this ? "(this Collection)" : element);
      separator = ", ";
    }
    return text.append(']').toString();
  }
}
