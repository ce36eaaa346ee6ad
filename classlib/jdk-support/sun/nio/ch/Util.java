package sun.nio.ch;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;

/** What the JDK's selector uses of its class of this name, which also manages native buffers. */
final class Util {

  private Util() {}

  static <E> Set<E> ungrowableSet(Set<E> all) {
    return new AbstractSet<E>() {
      public Iterator<E> iterator() {
        return all.iterator();
      }

      public int size() {
        return all.size();
      }

      public boolean contains(Object element) {
        return all.contains(element);
      }

      public boolean remove(Object element) {
        return all.remove(element);
      }

      public void clear() {
        all.clear();
      }
    };
  }
}
