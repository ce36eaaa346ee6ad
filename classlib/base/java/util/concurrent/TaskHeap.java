package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A binary heap whose tasks know their places, so that cancelling one needs no search. */
final class TaskHeap<E extends Delayed> extends AbstractQueue<E> {

  /** A task that remembers where the heap last put it. */
  interface Placed {
    int place();

    void moveTo(int place);
  }

  private final List<E> heap = new ArrayList<>();

  public int size() {
    return heap.size();
  }

  public boolean offer(E task) {
    heap.add(task);
    settle(heap.size() - 1, task);
    return true;
  }

  public E peek() {
    return heap.isEmpty() ? null : heap.get(0);
  }

  public E poll() {
    E first = peek();
    if (first != null) removeAt(0);
    return first;
  }

  public boolean remove(Object task) {
    int place = task instanceof Placed ? ((Placed) task).place() : heap.indexOf(task);
    if (place < 0 || place >= heap.size() || !task.equals(heap.get(place))) return false;
    removeAt(place);
    return true;
  }

  public Object[] toArray() {
    return heap.toArray();
  }

  public Iterator<E> iterator() {
    return new SnapshotIterator<>(new ArrayList<>(heap), this::remove);
  }

  private void removeAt(int place) {
    E moved = heap.remove(heap.size() - 1);
    if (place < heap.size()) settle(place, moved);
  }

  private void settle(int hole, E task) {
    for (int child = 2 * hole + 1; child < heap.size(); child = 2 * hole + 1) {
      if (child + 1 < heap.size() && heap.get(child).compareTo(heap.get(child + 1)) > 0) child++;
      if (task.compareTo(heap.get(child)) <= 0) break;
      put(hole, heap.get(child));
      hole = child;
    }
    for (; hole > 0 && task.compareTo(heap.get((hole - 1) >> 1)) < 0; hole = (hole - 1) >> 1) {
      put(hole, heap.get((hole - 1) >> 1));
    }
    put(hole, task);
  }

  private void put(int place, E task) {
    heap.set(place, task);
    if (task instanceof Placed) ((Placed) task).moveTo(place);
  }
}
