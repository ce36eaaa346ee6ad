package evemaker.internal.serial;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** The forms of the collections, as Java's documentation gives them under "Serialized Form". */
final class CollectionForms {

  private static final float LOAD_FACTOR = 0.75f;
  /** In place of a count: the elements end with null. */
  private static final int UNTIL_NULL = Integer.MIN_VALUE;

  private CollectionForms() {}

  /** Null if the class needs no steps of this kind. */
  static SerialForm of(String name) {
    SerialForm form = new SerialForm();
    switch (name) {
      case "java.util.ArrayList":
      case "java.util.IdentityHashMap":
        return counted(form).putting((self, fields) -> fields.put("size", sizeOf(self)));
      case "java.util.LinkedList":
      case "java.util.ArrayDeque":
      case "java.util.concurrent.CopyOnWriteArrayList":
        return counted(form);
      case "java.util.HashMap":
      case "java.util.Hashtable":
        return form
          .startingEmpty()
          .putting((self, fields) -> {
            fields.put("loadFactor", LOAD_FACTOR);
            fields.put("threshold", (int) (bucketsFor(self) * LOAD_FACTOR));
          })
          .writing((self, out) -> {
            out.writeInt(bucketsFor(self));
            writeCounted(self, out);
          })
          .reading((self, fields, in) -> {
            in.readInt();
            return fill(self, in.readInt(), in);
          });
      case "java.util.HashSet":
        return form
          .startingEmpty()
          .writing((self, out) -> {
            out.writeInt(bucketsFor(self));
            out.writeFloat(LOAD_FACTOR);
            writeCounted(self, out);
          })
          .reading((self, fields, in) -> {
            in.readInt();
            in.readFloat();
            return fill(self, in.readInt(), in);
          });
      case "java.util.LinkedHashMap":
      case "java.util.LinkedHashSet":
      case "java.util.Properties":
      case "java.util.Vector":
        return form.startingEmpty();
      case "java.util.TreeMap":
        return counted(form).reading((self, fields, in) ->
          fill(ordered(self, fields.get("comparator", null)), in.readInt(), in)
        );
      case "java.util.TreeSet":
        return form
          .startingEmpty()
          .writing((self, out) -> {
            out.writeObject(((SortedSet<?>) own(self)).comparator());
            writeCounted(self, out);
          })
          .reading((self, fields, in) -> fill(ordered(self, in.readObject()), in.readInt(), in));
      case "java.util.PriorityQueue":
        return form
          .startingEmpty()
          .writing((self, out) -> {
            out.writeInt(Math.max(2, sizeOf(self) + 1));
            writeElements(self, out);
          })
          .reading((self, fields, in) -> {
            in.readInt();
            return fill(ordered(self, fields.get("comparator", null)), fields.get("size", 0), in);
          });
      case "java.util.EnumMap":
        return form.writing(CollectionForms::writeCounted).reading((self, fields, in) -> {
          Object empty = Reflective.make(
            SerialForm.libraryClassOf(self),
            null,
            Class.class,
            fields.get("keyType", null)
          );
          return fill(Reflective.become(self, empty), in.readInt(), in);
        });
      case "java.util.concurrent.ConcurrentHashMap":
        return endedByNulls(form, 2).reading((self, fields, in) -> fill(self, UNTIL_NULL, in));
      case "java.util.concurrent.ConcurrentSkipListMap":
        return endedByNulls(form, 1)
          .putting((self, fields) -> fields.put("comparator", ((SortedMap<?, ?>) own(self)).comparator()))
          .reading((self, fields, in) -> fill(ordered(self, fields.get("comparator", null)), UNTIL_NULL, in));
      case "java.util.concurrent.ConcurrentSkipListSet":
        return form
          .startingEmpty()
          .putting((self, fields) -> fields.put("m", Reflective.get(self, "keysOf")))
          .reading((self, fields, in) -> {
            SortedMap<?, ?> map = (SortedMap<?, ?>) fields.get("m", null);
            Collection<Object> set = (Collection<Object>) own(ordered(self, map.comparator()));
            set.addAll(map.keySet());
            return Reflective.become(self, set);
          });
      case "java.util.concurrent.ConcurrentLinkedQueue":
      case "java.util.concurrent.ConcurrentLinkedDeque":
      case "java.util.concurrent.LinkedTransferQueue":
        return endedByNulls(form, 1).reading((self, fields, in) -> fill(self, UNTIL_NULL, in));
      case "java.util.Collections$UnmodifiableSet":
      case "java.util.Collections$SynchronizedSet":
        return form.reading((self, fields, in) -> {
          Reflective.set(self, "set", Reflective.get(self, "backing"));
          return self;
        });
      case "java.util.CollSer":
        return form
          .writing((self, out) -> ((StandIns.Immutable) self).writeElements(out))
          .reading((self, fields, in) -> StandIns.Immutable.read(fields.get("tag", 0), in));
      default:
        return null;
    }
  }

  private static SerialForm counted(SerialForm form) {
    return form
      .startingEmpty()
      .writing(CollectionForms::writeCounted)
      .reading((self, fields, in) -> fill(self, in.readInt(), in));
  }

  private static SerialForm endedByNulls(SerialForm form, int nulls) {
    return form.startingEmpty().writing((self, out) -> {
      writeElements(self, out);
      for (int i = 0; i < nulls; i++) out.writeObject(null);
    });
  }

  private static Object own(Object self) {
    return Reflective.as(SerialForm.libraryClassOf(self), self);
  }

  private static int sizeOf(Object self) {
    return self instanceof Map ? ((Map<?, ?>) own(self)).size() : ((Collection<?>) own(self)).size();
  }

  private static int bucketsFor(Object self) {
    int buckets = 16;
    for (int size = sizeOf(self); size > buckets * LOAD_FACTOR; ) buckets *= 2;
    return buckets;
  }

  private static Object ordered(Object self, Object comparator) throws IOException {
    return Reflective.become(
      self,
      Reflective.make(SerialForm.libraryClassOf(self), null, Comparator.class, comparator)
    );
  }

  private static void writeCounted(Object self, ObjectOutputStream out) throws IOException {
    Object[] parts = partsOf(own(self));
    out.writeInt(self instanceof Map ? parts.length / 2 : parts.length);
    for (Object part : parts) out.writeObject(part);
  }

  private static void writeElements(Object self, ObjectOutputStream out) throws IOException {
    for (Object part : partsOf(own(self))) out.writeObject(part);
  }

  /** The elements, or each key followed by its value. */
  static Object[] partsOf(Object collection) {
    if (!(collection instanceof Map)) return ((Collection<?>) collection).toArray();
    List<Object> parts = new ArrayList<>();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) collection).entrySet()) {
      parts.add(entry.getKey());
      parts.add(entry.getValue());
    }
    return parts.toArray();
  }

  private static Object fill(Object self, int count, ObjectInputStream in) throws IOException, ClassNotFoundException {
    if (count < 0 && count != UNTIL_NULL) throw new InvalidObjectException("Illegal size: " + count);
    if (count > 0) ObjectInputStream.checkArray(
      in,
      self instanceof Map || self instanceof Set ? Map.Entry[].class : Object[].class,
      count
    );
    Object plain = own(self);
    // Each addition to a list that copies itself would take as long as the list is.
    Collection<Object> elements = plain instanceof List && !(plain instanceof AbstractList) ? new ArrayList<>() : null;
    for (int i = 0; i != count; i++) {
      Object element = in.readObject();
      if (element == null && count == UNTIL_NULL) break;
      if (plain instanceof Map) ((Map<Object, Object>) plain).put(element, in.readObject());
      else (elements != null ? elements : (Collection<Object>) plain).add(element);
    }
    if (elements != null) ((Collection<Object>) plain).addAll(elements);
    return Reflective.become(self, plain);
  }
}
