package evemaker.database;

import eve.database.IndexEntry;
import eve.util.ByteArray;
import eve.util.IntArray;
import eve.util.Utils;
import eve.util.mString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The schema in ByteEncoder's format, under the names of the original's private classes. It does without ByteEncoder
 * itself, which would need those classes, and would construct whichever ones a damaged file named.
 */
final class SchemaCodec {

  private static final String PACKAGE = "eve.database.implement.";
  private static final String VECTOR = "java.util.Vector";
  /** The original's sorts have this many fields. It ignores any more. */
  private static final int SORT_FIELDS = 4;
  private static final int DEEPEST = 4;

  private final byte[] bytes;
  private int at;

  private SchemaCodec(byte[] bytes) {
    this.bytes = bytes;
  }

  static byte[] encode(Schema schema) {
    List<Object> indexes = new ArrayList<>();
    for (IndexEntry index : schema.indexes) {
      indexes.add(
        object(
          "eve.database.IndexEntry",
          "comparerClassName",
          index.comparerClassName,
          "sortID",
          index.sortID,
          "name",
          index.name
        )
      );
    }
    List<Object> modifiers = new ArrayList<>();
    for (Schema.Modifier each : schema.modifiers) {
      modifiers.add(
        object(
          PACKAGE + "FieldModifier",
          "fieldID",
          each.field,
          "fieldType",
          each.fieldType,
          "modifier",
          each.kind,
          "modifiedData",
          each.data
        )
      );
    }
    // prettier-ignore
    return object(PACKAGE + "DatabaseSpecs",
      "myOID", schema.identifier, "lastSyncTime", schema.lastSyncTime,
      "lastField", schema.lastField, "lastSort", schema.lastSort, "lastAssigned", schema.lastAssigned,
      "syncTimes", schema.syncTimes,
      "indexes", object(VECTOR, indexes.toArray()), "modifiers", object(VECTOR, modifiers.toArray()),
      "dataValidatorClass", schema.validatorClass,
      "fields", encode(schema.fields), "sorts", encode(schema.sorts),
      "objectClass", schema.objectClass,
      "encryptorClass", schema.encryptorClass, "decryptorClass", schema.decryptorClass,
      "options", schema.options);
  }

  private static byte[] encode(List<Schema.Part> parts) {
    List<Object> encoded = new ArrayList<>();
    for (Schema.Part part : parts) {
      List<Object> values = new ArrayList<>();
      java.util.Collections.addAll(values, "id", part.id, "type", part.type);
      for (int i = 0; i < Math.max(SORT_FIELDS, part.fields.length); i++) {
        java.util.Collections.addAll(values, "field" + (i + 1), i < part.fields.length ? part.fields[i] : 0);
      }
      java.util.Collections.addAll(values, "name", part.name, "header", part.header);
      encoded.add(object(PACKAGE + "FieldSortEntry", values.toArray()));
    }
    return object(VECTOR, encoded.toArray());
  }

  private static byte[] object(String className, Object... values) {
    ByteArray body = new ByteArray(RecordBytes.utf8(className));
    body.append((byte) 0);
    for (Object value : values) append(body, value);
    ByteArray whole = new ByteArray();
    appendSized(whole, 'L', body.length).append(body.data, 0, body.length);
    return whole.toBytes();
  }

  private static ByteArray appendSized(ByteArray out, char tag, int size) {
    out.append((byte) tag);
    if (size < 0x80) out.appendInt(size, 1);
    else if (size < 0x4000) out.appendInt(0x8000 | size, 2);
    else out.appendInt(0xc0000000 | size, 4);
    return out;
  }

  private static void append(ByteArray out, Object value) {
    if (value == null) {
      out.append((byte) 0);
    } else if (value instanceof byte[]) {
      out.append((byte[]) value, 0, ((byte[]) value).length);
    } else if (value instanceof String) {
      byte[] text = RecordBytes.utf8((String) value);
      appendSized(out, '%', text.length).append(text, 0, text.length);
    } else if (value instanceof long[]) {
      appendSized(out, 'j', ((long[]) value).length);
      for (long each : (long[]) value) out.appendLong(each);
    } else if (value instanceof Long) {
      out.append((byte) ((Long) value == 0 ? ';' : 'J'));
      if ((Long) value != 0) out.appendLong((Long) value);
    } else {
      int number = (Integer) value;
      int size = number == 0 ? 0 : number == (byte) number ? 1 : number == (short) number ? 2 : 4;
      out.append((byte) (size == 4 ? 'I' : '0' + size));
      if (size > 0) out.appendInt(number, size);
    }
  }

  static Schema decode(byte[] bytes) throws IOException {
    Values specs = new Values(new SchemaCodec(bytes).read(bytes.length, 0));
    Schema schema = new Schema();
    schema.identifier = specs.number("myOID");
    schema.lastSyncTime = specs.get("lastSyncTime", Long.class, 0L);
    schema.lastField = specs.number("lastField");
    schema.lastSort = specs.number("lastSort");
    schema.lastAssigned = specs.number("lastAssigned");
    schema.syncTimes = specs.get("syncTimes", long[].class, schema.syncTimes);
    schema.validatorClass = mString.toString(specs.className("dataValidatorClass"));
    schema.objectClass = specs.className("objectClass");
    schema.encryptorClass = specs.className("encryptorClass");
    schema.decryptorClass = specs.className("decryptorClass");
    schema.options = specs.number("options");
    for (Values each : specs.list("fields")) schema.fields.add(each.toPart());
    for (Values each : specs.list("sorts")) schema.sorts.add(each.toPart());
    for (Values each : specs.list("indexes")) {
      IndexEntry index = new IndexEntry();
      index.comparerClassName = each.className("comparerClassName");
      index.sortID = each.number("sortID");
      index.name = each.name();
      schema.indexes.add(index);
    }
    for (Values each : specs.list("modifiers")) {
      Schema.Modifier modifier = new Schema.Modifier();
      modifier.field = each.number("fieldID");
      modifier.fieldType = each.number("fieldType");
      modifier.kind = each.number("modifier");
      modifier.data = each.text("modifiedData");
      schema.modifiers.add(modifier);
    }
    return schema;
  }

  /** Steps over bytes, and gives where they began. */
  private int take(long count, int end) throws IOException {
    if (count > end - at) throw new IOException("is cut off at its byte " + at);
    at += (int) count;
    return at - (int) count;
  }

  private int readSize(int end) throws IOException {
    int first = bytes[take(1, end)] & 0xff;
    if (first < 0x80) return first;
    int more = first < 0xc0 ? 1 : 3;
    int size = first & 0x3f;
    for (int i = 0; i < more; i++) size = (size << 8) | (bytes[take(1, end)] & 0xff);
    return size;
  }

  /** An object comes as the list of its values. */
  private Object read(int end, int depth) throws IOException {
    int tag = bytes[take(1, end)];
    switch (tag) {
      case 0:
        return null;
      case '0':
        return 0;
      case '1':
        return (int) bytes[take(1, end)];
      case '2':
        return (int) (short) Utils.readInt(bytes, take(2, end), 2);
      case 'I':
        return Utils.readInt(bytes, take(4, end), 4);
      case ';':
        return 0L;
      case 'J':
        return Utils.readLong(bytes, take(8, end));
      case '%':
        int length = readSize(end);
        return RecordBytes.text(bytes, take(length, end), length);
      case 'j':
        int count = readSize(end);
        int start = take(8L * count, end);
        long[] numbers = new long[count];
        for (int i = 0; i < count; i++) numbers[i] = Utils.readLong(bytes, start + 8 * i);
        return numbers;
      case 'L':
        if (depth > DEEPEST) throw new IOException("nests too deeply");
        return readObject(end, depth);
      default:
        throw new IOException("has the unknown tag " + tag + " at its byte " + (at - 1));
    }
  }

  private List<Object> readObject(int outerEnd, int depth) throws IOException {
    int size = readSize(outerEnd);
    at = take(size, outerEnd);
    int end = at + size;
    while (bytes[take(1, end)] != 0) {
      // The place of a value says what it is, so the name of its class is not needed.
    }
    List<Object> values = new ArrayList<>();
    while (at < end) values.add(read(end, depth + 1));
    return values;
  }

  /** The fields of an object, by name. */
  private static final class Values {

    private final Map<Object, Object> byName = new HashMap<>();

    Values(Object object) throws IOException {
      if (!(object instanceof List)) throw new IOException("has a plain value where an object belongs");
      List<?> values = (List<?>) object;
      for (int i = 0; i + 1 < values.size(); i += 2) byName.put(values.get(i), values.get(i + 1));
    }

    <T> T get(String name, Class<T> type, T fallback) throws IOException {
      Object value = byName.get(name);
      if (value != null && !type.isInstance(value)) throw new IOException("has a value of the wrong type for " + name);
      return value == null ? fallback : type.cast(value);
    }

    int number(String name) throws IOException {
      return get(name, Integer.class, 0);
    }

    String text(String name) throws IOException {
      return get(name, String.class, null);
    }

    String className(String name) throws IOException {
      for (char c : mString.toString(text(name)).toCharArray()) {
        if (Character.isSurrogate(c) || c < ' ') throw new IOException(
          "has a class's name with a character that none can have"
        );
      }
      return text(name);
    }

    String name() throws IOException {
      if (text("name") == null) throw new IOException("has a field, sort or index without a name");
      return text("name");
    }

    List<Values> list(String name) throws IOException {
      List<Values> all = new ArrayList<>();
      for (Object each : get(name, List.class, all)) all.add(new Values(each));
      return all;
    }

    Schema.Part toPart() throws IOException {
      IntArray fields = new IntArray();
      for (int field; (field = number("field" + (fields.length + 1))) != 0; ) fields.add(field);
      Schema.Part part = new Schema.Part(number("id"), name(), number("type"), fields.toIntArray());
      part.header = get("header", String.class, part.header);
      return part;
    }
  }
}
