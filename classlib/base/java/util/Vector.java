package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A synchronised list in an array that grows. */
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {

  protected Object[] elementData;
  protected int elementCount;
  protected int capacityIncrement;

  public Vector() {
    this(10, 0);
  }

  public Vector(int capacity) {
    this(capacity, 0);
  }

  public Vector(int capacity, int increment) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
    elementData = new Object[capacity];
    capacityIncrement = increment;
  }

  public Vector(Collection<? extends E> source) {
    Object[] array = source.toArray();
    elementCount = array.length;
    elementData = ArrayList.resized(array, elementCount, elementCount);
  }

  private void reserve(int capacity) {
    int length = elementData.length;
    if (capacity <= length) return;
    int grown = length + (capacityIncrement > 0 ? capacityIncrement : length);
    elementData = ArrayList.resized(elementData, elementCount, Math.max(capacity, grown));
  }

  public synchronized void ensureCapacity(int capacity) {
    reserve(capacity);
  }

  public synchronized void trimToSize() {
    elementData = ArrayList.resized(elementData, elementCount, elementCount);
  }

  public int capacity() {
    return elementData.length;
  }

  public synchronized void setSize(int size) {
    if (size < 0) throw new ArrayIndexOutOfBoundsException(size);
    reserve(size);
    while (elementCount > size) elementData[--elementCount] = null;
    elementCount = size;
    modCount++;
  }

  public synchronized int size() {
    return elementCount;
  }

  public synchronized boolean isEmpty() {
    return elementCount == 0;
  }

  private ArrayIndexOutOfBoundsException beyondEnd(int index) {
    return new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
  }

  public synchronized E elementAt(int index) {
    if (index >= elementCount) throw beyondEnd(index);
    return (E) elementData[index];
  }

  public synchronized E get(int index) {
    if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
    return (E) elementData[index];
  }

  public synchronized void setElementAt(E element, int index) {
    if (index >= elementCount) throw beyondEnd(index);
    elementData[index] = element;
  }

  public synchronized E set(int index, E element) {
    if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
    E old = (E) elementData[index];
    elementData[index] = element;
    return old;
  }

  public synchronized E firstElement() {
    if (elementCount == 0) throw new NoSuchElementException();
    return (E) elementData[0];
  }

  public synchronized E lastElement() {
    if (elementCount == 0) throw new NoSuchElementException();
    return (E) elementData[elementCount - 1];
  }

  private void append(E element) {
    if (elementCount == elementData.length) reserve(elementCount + 1);
    elementData[elementCount++] = element;
    modCount++;
  }

  public synchronized void addElement(E element) {
    append(element);
  }

  public synchronized boolean add(E element) {
    append(element);
    return true;
  }

  public void add(int index, E element) {
    insertElementAt(element, index);
  }

  public synchronized void insertElementAt(E element, int index) {
    openGap(index, 1);
    elementData[index] = element;
  }

  private void openGap(int index, int count) {
    if (index > elementCount) throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
    reserve(elementCount + count);
    System.arraycopy(elementData, index, elementData, index + count, elementCount - index);
    elementCount += count;
    modCount++;
  }

  public synchronized boolean addAll(Collection<? extends E> other) {
    return insert(elementCount, other.toArray());
  }

  public synchronized boolean addAll(int index, Collection<? extends E> other) {
    return insert(index, other.toArray());
  }

  private boolean insert(int index, Object[] added) {
    openGap(index, added.length);
    System.arraycopy(added, 0, elementData, index, added.length);
    return added.length > 0;
  }

  private void removeAt(int index) {
    if (index < 0) throw new ArrayIndexOutOfBoundsException(index);
    if (index < --elementCount) System.arraycopy(elementData, index + 1, elementData, index, elementCount - index);
    elementData[elementCount] = null;
    modCount++;
  }

  public synchronized void removeElementAt(int index) {
    if (index >= elementCount) throw beyondEnd(index);
    removeAt(index);
  }

  public synchronized E remove(int index) {
    if (index >= elementCount) throw new ArrayIndexOutOfBoundsException(index);
    E old = (E) elementData[index];
    removeAt(index);
    return old;
  }

  public synchronized boolean removeElement(Object element) {
    int index = indexOf(element);
    if (index >= 0) removeElementAt(index);
    return index >= 0;
  }

  public boolean remove(Object element) {
    return removeElement(element);
  }

  public synchronized void removeAllElements() {
    while (elementCount > 0) elementData[--elementCount] = null;
    modCount++;
  }

  public void clear() {
    removeAllElements();
  }

  protected synchronized void removeRange(int from, int to) {
    System.arraycopy(elementData, to, elementData, from, elementCount - to);
    setSize(elementCount - (to - from));
  }

  public boolean contains(Object element) {
    return indexOf(element, 0) >= 0;
  }

  public int indexOf(Object element) {
    return indexOf(element, 0);
  }

  public synchronized int indexOf(Object element, int from) {
    return ArrayList.find(elementData, from, elementCount, element);
  }

  public synchronized int lastIndexOf(Object element) {
    return lastIndexOf(element, elementCount - 1);
  }

  public synchronized int lastIndexOf(Object element, int from) {
    if (from >= elementCount) throw new IndexOutOfBoundsException(from + " >= " + elementCount);
    return ArrayList.findLast(elementData, from, element);
  }

  public synchronized void copyInto(Object[] target) {
    System.arraycopy(elementData, 0, target, 0, elementCount);
  }

  public synchronized Object[] toArray() {
    return ArrayList.resized(elementData, elementCount, elementCount);
  }

  public synchronized <T> T[] toArray(T[] target) {
    return ArrayList.copyInto(elementData, elementCount, target);
  }

  public synchronized Object clone() {
    try {
      Vector<E> copy = (Vector<E>) super.clone();
      copy.elementData = ArrayList.resized(elementData, elementCount, elementCount);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new InternalError(e);
    }
  }

  public Enumeration<E> elements() {
    return new Enumeration<E>() {
      private int position;

      public boolean hasMoreElements() {
        return position < elementCount;
      }

      public E nextElement() {
        if (position >= elementCount) throw new NoSuchElementException("Vector Enumeration");
        return (E) elementData[position++];
      }
    };
  }

  public synchronized void sort(Comparator<? super E> order) {
    Arrays.sort((E[]) elementData, 0, elementCount, order);
    modCount++;
  }

  public synchronized boolean containsAll(Collection<?> other) {
    return super.containsAll(other);
  }

  public synchronized boolean removeAll(Collection<?> other) {
    return super.removeAll(other);
  }

  public synchronized boolean retainAll(Collection<?> other) {
    return super.retainAll(other);
  }

  public synchronized boolean removeIf(Predicate<? super E> filter) {
    ArrayList<E> kept = new ArrayList<>(this);
    if (!kept.removeIf(filter)) return false;
    Arrays.fill(kept.toArray(elementData), kept.size(), elementCount, null);
    elementCount = kept.size();
    modCount++;
    return true;
  }

  public synchronized void forEach(Consumer<? super E> action) {
    super.forEach(action);
  }

  public synchronized boolean equals(Object other) {
    return super.equals(other);
  }

  public synchronized int hashCode() {
    return super.hashCode();
  }

  public synchronized String toString() {
    return super.toString();
  }

  boolean removeWhere(Collection<?> other, boolean contained) {
    Objects.requireNonNull(other);
    return removeIf(element -> other.contains(element) == contained);
  }
}
