package java.util;

import evemaker.internal.collections.KeyView;
import java.util.random.RandomGenerator;

/** Algorithms on collections, and views of them. */
public class Collections {

  public static final List EMPTY_LIST = new RepeatedList<>(0, null);
  public static final Set EMPTY_SET = new TinySet<>(0, null);
  public static final Map EMPTY_MAP = new TinyMap<>(EMPTY_SET);

  private Collections() {}

  public static <T> List<T> emptyList() {
    return EMPTY_LIST;
  }

  public static <T> Set<T> emptySet() {
    return EMPTY_SET;
  }

  public static <K, V> Map<K, V> emptyMap() {
    return EMPTY_MAP;
  }

  public static <T> Iterator<T> emptyIterator() {
    return EMPTY_LIST.iterator();
  }

  public static <T> ListIterator<T> emptyListIterator() {
    return EMPTY_LIST.listIterator();
  }

  public static <T> Enumeration<T> emptyEnumeration() {
    return enumeration(EMPTY_LIST);
  }

  public static <T> SortedSet<T> emptySortedSet() {
    return new UnmodifiableNavigableSet<>(new TreeSet<>());
  }

  public static <K, V> SortedMap<K, V> emptySortedMap() {
    return new UnmodifiableNavigableMap<>(new TreeMap<>());
  }

  public static <T> NavigableSet<T> emptyNavigableSet() {
    return new UnmodifiableNavigableSet<>(new TreeSet<>());
  }

  public static <K, V> NavigableMap<K, V> emptyNavigableMap() {
    return new UnmodifiableNavigableMap<>(new TreeMap<>());
  }

  public static <T> Set<T> singleton(T element) {
    return new TinySet<>(1, element);
  }

  public static <T> List<T> singletonList(T element) {
    return new RepeatedList<>(1, element);
  }

  public static <K, V> Map<K, V> singletonMap(K key, V value) {
    return new TinyMap<>(singleton(new AbstractMap.SimpleImmutableEntry<>(key, value)));
  }

  public static <T> List<T> nCopies(int count, T element) {
    if (count < 0) throw new IllegalArgumentException("List length = " + count);
    return new RepeatedList<>(count, element);
  }

  public static <T> List<T> unmodifiableList(List<? extends T> list) {
    return list instanceof RandomAccess
      ? new UnmodifiableList.Indexed<>((List<T>) list)
      : new UnmodifiableList<>((List<T>) list);
  }

  public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> source) {
    return new UnmodifiableCollection<>((Collection<T>) source);
  }

  public static <T> Collection<T> synchronizedCollection(Collection<T> source) {
    return new SynchronizedCollection<>(source, null);
  }

  public static <T> Set<T> unmodifiableSet(Set<? extends T> source) {
    return new UnmodifiableSet<>((Set<T>) source);
  }

  public static <T> Set<T> synchronizedSet(Set<T> source) {
    return new SynchronizedSet<>(source, null);
  }

  public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> source) {
    return new UnmodifiableSortedSet<>(source);
  }

  public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> source) {
    return new SynchronizedSortedSet<>(source, null);
  }

  public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> source) {
    return new UnmodifiableNavigableSet<>(source);
  }

  public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> source) {
    return new SynchronizedNavigableSet<>(source, null);
  }

  public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> source) {
    return new UnmodifiableMap<>((Map<K, V>) source);
  }

  public static <K, V> Map<K, V> synchronizedMap(Map<K, V> source) {
    return new SynchronizedMap<>(source, null);
  }

  public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> source) {
    return new UnmodifiableSortedMap<>((SortedMap<K, V>) source);
  }

  public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> source) {
    return new SynchronizedSortedMap<>(source, null);
  }

  public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> source) {
    return new UnmodifiableNavigableMap<>((NavigableMap<K, V>) source);
  }

  public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> source) {
    return new SynchronizedNavigableMap<>(source, null);
  }

  public static <T> List<T> synchronizedList(List<T> source) {
    return new SynchronizedList<>(source, null);
  }

  public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
    if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
    return new KeyView<E>(map) {
      public boolean add(E element) {
        return map.put(element, Boolean.TRUE) == null;
      }
    };
  }

  public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
    return new AbstractQueue<T>() {
      public boolean offer(T element) {
        return deque.offerFirst(element);
      }

      public T poll() {
        return deque.pollFirst();
      }

      public T peek() {
        return deque.peekFirst();
      }

      public int size() {
        return deque.size();
      }

      public Iterator<T> iterator() {
        return deque.iterator();
      }
    };
  }

  public static <T> Enumeration<T> enumeration(Collection<T> source) {
    return enumerate(source.iterator());
  }

  static <T> Enumeration<T> enumerate(Iterator<T> source) {
    return new Enumeration<T>() {
      public boolean hasMoreElements() {
        return source.hasNext();
      }

      public T nextElement() {
        return source.next();
      }
    };
  }

  public static <T> ArrayList<T> list(Enumeration<T> source) {
    ArrayList<T> list = new ArrayList<>();
    while (source.hasMoreElements()) list.add(source.nextElement());
    return list;
  }

  public static <T> Comparator<T> reverseOrder() {
    return (Comparator<T>) NaturalOrder.DESCENDING;
  }

  public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
    if (order == null) return reverseOrder();
    return order instanceof NaturalOrder || order instanceof ReversedOrder
      ? order.reversed()
      : new ReversedOrder<>(order);
  }

  public static <T extends Comparable<? super T>> void sort(List<T> list) {
    list.sort(null);
  }

  public static <T> void sort(List<T> list, Comparator<? super T> order) {
    list.sort(order);
  }

  public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
    return binarySearch((List<T>) list, key, null);
  }

  public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> comparator) {
    Comparator<T> order = NaturalOrder.ifNull(comparator);
    int low = 0;
    for (int high = list.size() - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int sign = order.compare(list.get(middle), key);
      if (sign == 0) return middle;
      if (sign < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }

  static void overwrite(List<?> list, Object[] elements) {
    if (list instanceof RandomAccess) {
      for (int i = 0; i < elements.length; i++) ((List<Object>) list).set(i, elements[i]);
      return;
    }
    ListIterator<Object> cursor = ((List<Object>) list).listIterator();
    for (Object element : elements) {
      cursor.next();
      cursor.set(element);
    }
  }

  public static void swap(List<?> list, int i, int j) {
    List<Object> elements = (List<Object>) list;
    elements.set(i, elements.set(j, elements.get(i)));
  }

  public static void reverse(List<?> list) {
    Object[] reversed = new Object[list.size()];
    int at = reversed.length;
    for (Object element : list) reversed[--at] = element;
    overwrite(list, reversed);
  }

  public static void shuffle(List<?> list) {
    shuffle(list, new Random());
  }

  public static void shuffle(List<?> list, Random random) {
    Object[] elements = list.toArray();
    List<Object> view = Arrays.asList(elements);
    for (int count = elements.length; count > 1; count--) swap(view, count - 1, random.nextInt(count));
    overwrite(list, elements);
  }

  public static void rotate(List<?> list, int distance) {
    Object[] rotated = new Object[list.size()];
    if (rotated.length == 0) return;
    int at = Math.floorMod(distance, rotated.length);
    for (Object element : list) rotated[at++ % rotated.length] = element;
    overwrite(list, rotated);
  }

  public static <T> void fill(List<? super T> list, T element) {
    overwrite(list, nCopies(list.size(), element).toArray());
  }

  public static <T> void copy(List<? super T> target, List<? extends T> source) {
    if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
    overwrite(target, source.toArray());
  }

  public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> source) {
    return min(source, null);
  }

  public static <T> T min(Collection<? extends T> source, Comparator<? super T> comparator) {
    Comparator<T> order = NaturalOrder.ifNull(comparator);
    Iterator<? extends T> cursor = source.iterator();
    T best = cursor.next();
    while (cursor.hasNext()) {
      T element = cursor.next();
      if (order.compare(element, best) < 0) best = element;
    }
    return best;
  }

  public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> source) {
    return max(source, null);
  }

  public static <T> T max(Collection<? extends T> source, Comparator<? super T> comparator) {
    Comparator<T> order = NaturalOrder.ifNull(comparator);
    Iterator<? extends T> cursor = source.iterator();
    T best = cursor.next();
    while (cursor.hasNext()) {
      T element = cursor.next();
      if (order.compare(element, best) > 0) best = element;
    }
    return best;
  }

  public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
    boolean changed = false;
    for (ListIterator<T> cursor = list.listIterator(); cursor.hasNext(); ) {
      if (Objects.equals(old, cursor.next())) {
        cursor.set(replacement);
        changed = true;
      }
    }
    return changed;
  }

  public static int indexOfSubList(List<?> list, List<?> part) {
    for (int i = 0; i + part.size() <= list.size(); i++) {
      if (list.subList(i, i + part.size()).equals(part)) return i;
    }
    return -1;
  }

  public static int lastIndexOfSubList(List<?> list, List<?> part) {
    for (int i = list.size() - part.size(); i >= 0; i--) {
      if (list.subList(i, i + part.size()).equals(part)) return i;
    }
    return -1;
  }

  public static int frequency(Collection<?> source, Object element) {
    int count = 0;
    for (Object candidate : source) {
      if (Objects.equals(element, candidate)) count++;
    }
    return count;
  }

  public static boolean disjoint(Collection<?> a, Collection<?> b) {
    for (Object element : a) {
      if (b.contains(element)) return false;
    }
    return true;
  }

  @SafeVarargs
  public static <T> boolean addAll(Collection<? super T> target, T... elements) {
    boolean changed = false;
    for (T element : elements) changed |= target.add(element);
    return changed;
  }

  public static <E> Collection<E> checkedCollection(Collection<E> source, Class<E> type) {
    return CheckedViews.of("Collection", source, type);
  }

  public static <E> Queue<E> checkedQueue(Queue<E> source, Class<E> type) {
    return CheckedViews.of("Queue", source, type);
  }

  public static <E> Set<E> checkedSet(Set<E> source, Class<E> type) {
    return CheckedViews.of("Set", source, type);
  }

  public static <E> SortedSet<E> checkedSortedSet(SortedSet<E> source, Class<E> type) {
    return CheckedViews.of("SortedSet", source, type);
  }

  public static <E> NavigableSet<E> checkedNavigableSet(NavigableSet<E> source, Class<E> type) {
    return CheckedViews.of("NavigableSet", source, type);
  }

  public static <K, V> Map<K, V> checkedMap(Map<K, V> source, Class<K> keyType, Class<V> valueType) {
    return CheckedViews.of("Map", source, keyType, valueType);
  }

  public static <K, V> SortedMap<K, V> checkedSortedMap(SortedMap<K, V> source, Class<K> keyType, Class<V> valueType) {
    return CheckedViews.of("SortedMap", source, keyType, valueType);
  }

  public static <K, V> NavigableMap<K, V> checkedNavigableMap(
    NavigableMap<K, V> source,
    Class<K> keyType,
    Class<V> valueType
  ) {
    return CheckedViews.of("NavigableMap", source, keyType, valueType);
  }

  public static <E> List<E> checkedList(List<E> source, Class<E> type) {
    return CheckedViews.of(source instanceof RandomAccess ? "RandomAccessList" : "List", source, type);
  }

  /** For the checked views. */
  static <T> T[] zeroLengthArray(Class<T> type) {
    return (T[]) java.lang.reflect.Array.newInstance(type, 0);
  }

  public static void shuffle(List<?> list, RandomGenerator random) {
    shuffle(list, Random.from(random));
  }

  public static <T> SequencedCollection<T> unmodifiableSequencedCollection(SequencedCollection<? extends T> source) {
    return new UnmodifiableSequenced<>((SequencedCollection<T>) source);
  }

  public static <T> SequencedSet<T> unmodifiableSequencedSet(SequencedSet<? extends T> source) {
    return new UnmodifiableSequenced.OfSet<>((SequencedSet<T>) source);
  }

  public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<? extends K, ? extends V> source) {
    return new UnmodifiableSequenced.OfMap<>((SequencedMap<K, V>) source);
  }

  public static <E> SequencedSet<E> newSequencedSetFromMap(SequencedMap<E, Boolean> map) {
    if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
    return new SequencedViews.Elements<>(map);
  }
}
