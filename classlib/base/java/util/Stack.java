package java.util;

/** A vector used last in, first out. */
public class Stack<E> extends Vector<E> {

  public E push(E element) {
    addElement(element);
    return element;
  }

  public synchronized E pop() {
    E top = peek();
    removeElementAt(elementCount - 1);
    return top;
  }

  public synchronized E peek() {
    if (elementCount == 0) throw new EmptyStackException();
    return (E) elementData[elementCount - 1];
  }

  public boolean empty() {
    return size() == 0;
  }

  public synchronized int search(Object element) {
    int index = lastIndexOf(element);
    return index < 0 ? -1 : size() - index;
  }
}
