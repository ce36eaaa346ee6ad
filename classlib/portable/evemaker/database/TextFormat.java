package evemaker.database;

import eve.database.DatabaseTypes;
import eve.database.DatabaseUtils;
import eve.io.ByteArrayRandomStream;
import eve.io.File;
import eve.io.RandomStream;
import eve.sys.Convert;
import eve.sys.Reflection;
import eve.util.ByteArray;
import eve.util.TextDecoder;
import eve.util.TextEncoder;
import eve.util.mString;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** Converts the text files that earlier versions of evemaker wrote, in which each line is a class, field, sort or record. */
final class TextFormat implements DatabaseTypes {

  private static final String SIGNATURE = "evemaker database 1";

  private TextFormat() {}

  static boolean recognises(byte[] image) {
    return image.length >= SIGNATURE.length() && RecordBytes.text(image, 0, SIGNATURE.length()).equals(SIGNATURE);
  }

  static byte[] convert(File file, byte[] text) throws IOException {
    ByteArray image = new ByteArray();
    RecordFile converted = DatabaseFiles.create(file, new ByteArrayRandomStream(image, RandomStream.READ_WRITE));
    Schema schema = converted.schema;
    List<String> names = new ArrayList<>();
    List<TextDecoder> sorts = new ArrayList<>();
    List<TextDecoder> records = new ArrayList<>();
    for (String line : mString.split(RecordBytes.text(text, 0, text.length), '\n')) {
      TextDecoder entry = new TextDecoder(line.trim());
      String kind = entry.getName(0);
      if ("class".equals(kind)) schema.objectClass = entry.getValue(0);
      else if ("field".equals(kind)) names.add(entry.getValue(0));
      else if (kind != null) ("sort".equals(kind) ? sorts : records).add(new TextDecoder(entry.getValue(0)));
    }
    // A record keeps the values of fields that have since left the list.
    for (TextDecoder record : records) {
      for (int i = 0; i < record.size(); i++) if (
        record.getName(i) != null && !names.contains(record.getName(i))
      ) names.add(record.getName(i));
    }
    StoredDatabase database = new StoredDatabase(converted);
    Entry[] entries = new Entry[records.size()];
    for (int i = 0; i < entries.length; i++) entries[i] = new Entry(database);
    for (String name : names) addField(database, name, records, entries);
    for (TextDecoder sort : sorts) {
      int[] fields = database.findFields(mString.toString(sort.getValue("fields")));
      schema.sorts.add(
        new Schema.Part(
          ++schema.lastSort,
          mString.toString(sort.getValue("name")),
          Convert.toInt(sort.getValue("options")),
          fields
        )
      );
    }
    converted.saveSchema();
    for (Entry entry : entries) entry.store();
    return image.toBytes();
  }

  /** A field takes the type that it has in the data class only if every value survives that. Otherwise it stays text. */
  private static void addField(StoredDatabase database, String name, List<TextDecoder> records, Entry[] entries) {
    Class dataClass = database.getObjectClass();
    Field member = dataClass == null ? null : Reflection.getField(dataClass, name, false);
    int id = ++database.schema.lastField;
    Schema.Part field = new Schema.Part(
      id,
      name,
      member == null ? STRING : DatabaseUtils.javaTypeToDatabaseType(member.getType())
    );
    if (field.type == STRING || !fillTyped(field, member, dataClass, records, entries)) {
      field = new Schema.Part(id, name, STRING);
      for (int i = 0; i < entries.length; i++) {
        entries[i].clearField(id);
        if (records.get(i).getValue(name) != null) entries[i].setField(id, records.get(i).getValue(name));
      }
    }
    database.schema.fields.add(field);
  }

  private static boolean fillTyped(
    Schema.Part field,
    Field member,
    Class dataClass,
    List<TextDecoder> records,
    Entry[] entries
  ) {
    try {
      for (int i = 0; i < entries.length; i++) {
        String text = records.get(i).getValue(field.name);
        if (text == null) continue;
        Object data = Reflection.newInstance(dataClass);
        TextEncoder.fromString(member, data, text, null);
        DataObjects.store(entries[i], field, member, data);
        data = Reflection.newInstance(dataClass);
        DataObjects.load(entries[i], field, member, data);
        if (!text.equals(TextEncoder.toString(member, data, null))) return false;
      }
      return true;
    } catch (RuntimeException doesNotSurvive) {
      return false;
    }
  }
}
