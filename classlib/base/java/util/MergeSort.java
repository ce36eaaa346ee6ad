package java.util;

/** A stable sort of objects: short runs by insertion, then merges that skip halves already in order. */
final class MergeSort {

  private static final int SHORT_RUN = 8;

  private MergeSort() {}

  static void sort(Object[] array, int from, int to, Comparator<Object> order) {
    sort(array, from, to, order, to - from > SHORT_RUN ? new Object[(to - from) / 2 + 1] : null);
  }

  private static void sort(Object[] array, int from, int to, Comparator<Object> order, Object[] spare) {
    if (to - from <= SHORT_RUN) {
      for (int i = from + 1; i < to; i++) insert(array, from, i, order);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(array, from, middle, order, spare);
    sort(array, middle, to, order, spare);
    if (order.compare(array[middle], array[middle - 1]) < 0) merge(array, from, middle, to, order, spare);
  }

  private static void insert(Object[] array, int from, int index, Comparator<Object> order) {
    Object element = array[index];
    int place = index;
    while (place > from && order.compare(element, array[place - 1]) < 0) place--;
    for (; index > place; index--) array[index] = array[index - 1];
    array[place] = element;
  }

  private static void merge(Object[] array, int from, int middle, int to, Comparator<Object> order, Object[] spare) {
    int count = middle - from;
    System.arraycopy(array, from, spare, 0, count);
    int left = 0;
    int right = middle;
    int out = from;
    try {
      while (left < count && right < to) {
        Object element = order.compare(array[right], spare[left]) < 0 ? array[right++] : spare[left++];
        array[out++] = element;
      }
    } finally {
      // Also when the comparator throws, so that no element is lost.
      System.arraycopy(spare, left, array, out, count - left);
    }
  }
}
