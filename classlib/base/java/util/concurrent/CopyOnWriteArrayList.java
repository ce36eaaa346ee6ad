package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list that is replaced whole at each change, so that readers need no lock. */
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {

  private final Object lock = new Object[0];
  private volatile List<E> current;

  public CopyOnWriteArrayList() {
    current = new ArrayList<>();
  }

  public CopyOnWriteArrayList(Collection<? extends E> source) {
    current = new ArrayList<>(source);
  }

  public CopyOnWriteArrayList(E[] source) {
    this(Arrays.asList(source));
  }

  private <R> R change(Function<List<E>, R> edit) {
    synchronized (lock) {
      List<E> copy = new ArrayList<>(current);
      R result = edit.apply(copy);
      current = copy;
      return result;
    }
  }

  private void apply(Consumer<List<E>> edit) {
    change(list -> {
      edit.accept(list);
      return null;
    });
  }

  public int size() {
    return current.size();
  }

  public E get(int index) {
    return current.get(checked(index, current));
  }

  public Object[] toArray() {
    return current.toArray();
  }

  public Iterator<E> iterator() {
    return listIterator(0);
  }

  public ListIterator<E> listIterator(int index) {
    return Collections.unmodifiableList(current).listIterator(index);
  }

  public boolean add(E element) {
    return change(list -> list.add(element));
  }

  public E set(int index, E element) {
    return change(list -> list.set(checked(index, list), element));
  }

  public E remove(int index) {
    return change(list -> list.remove(checked(index, list)));
  }

  public boolean remove(Object element) {
    return change(list -> list.remove(element));
  }

  public boolean addAll(Collection<? extends E> other) {
    return change(list -> list.addAll(other));
  }

  public boolean addAll(int index, Collection<? extends E> other) {
    return change(list -> list.addAll(index, other));
  }

  public boolean removeAll(Collection<?> other) {
    return change(list -> list.removeAll(other));
  }

  public boolean retainAll(Collection<?> other) {
    return change(list -> list.retainAll(other));
  }

  public boolean removeIf(Predicate<? super E> filter) {
    return change(list -> list.removeIf(filter));
  }

  public void add(int index, E element) {
    apply(list -> list.add(index, element));
  }

  public void clear() {
    apply(List::clear);
  }

  public void sort(Comparator<? super E> order) {
    apply(list -> list.sort(order));
  }

  public void replaceAll(UnaryOperator<E> operator) {
    apply(list -> list.replaceAll(operator));
  }

  protected void removeRange(int from, int to) {
    apply(list -> list.subList(from, to).clear());
  }

  public boolean addIfAbsent(E element) {
    synchronized (lock) {
      return !contains(element) && add(element);
    }
  }

  public int addAllAbsent(Collection<? extends E> other) {
    int count = 0;
    for (E element : other) {
      if (addIfAbsent(element)) count++;
    }
    return count;
  }

  public Object clone() {
    return new CopyOnWriteArrayList<>(current);
  }

  private static int checked(int index, List<?> list) {
    if (index >= 0 && index < list.size()) return index;
    throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + list.size());
  }

  public int indexOf(E element, int from) {
    int at = Arrays.asList(toArray()).subList(Math.min(from, size()), size()).indexOf(element);
    return at < 0 ? at : from + at;
  }

  public int lastIndexOf(E element, int from) {
    return Arrays.asList(toArray())
      .subList(0, Math.max(from + 1, 0))
      .lastIndexOf(element);
  }
}
