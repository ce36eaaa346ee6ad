package eve.database;

import eve.data.DataUtils;
import eve.data.PropertyList;
import eve.io.File;
import eve.io.Io;
import eve.io.ReadOnlyException;
import eve.io.TextWriter;
import eve.io.Utf8Codec;
import eve.sys.Convert;
import eve.sys.Handle;
import eve.sys.Reflection;
import eve.util.TextDecoder;
import eve.util.TextEncoder;
import eve.util.Utils;
import eve.util.mString;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** A database held in memory and stored as lines of encoded text, which is not the original's format. */
final class TextDatabase implements Database {

  private static final String SIGNATURE = "evemaker database 1";

  /** Each record's values as text, by field name. */
  final List<TextDecoder> records = new ArrayList<>();
  private final List<String> fields = new ArrayList<>();
  /** The name, options and fields of each sort. */
  private final List<TextDecoder> sorts = new ArrayList<>();
  private final PropertyList properties = new PropertyList();
  private final File file;
  private final boolean writable;
  private Class objectClass;

  TextDatabase(String name, boolean writable) throws IOException {
    file = fileFor(name);
    this.writable = writable;
    if (file.exists() || !writable) load();
  }

  static File fileFor(String name) {
    return new File(File.getFileExt(name).contains(".") ? name : name + ".db");
  }

  private void load() throws IOException {
    try (BufferedReader in = Io.getBufferedReader(file, new Utf8Codec())) {
      if (!SIGNATURE.equals(in.readLine())) {
        throw new IOException(file + " is not one of our databases; the original's format is not implemented");
      }
      for (String line; (line = in.readLine()) != null; ) {
        TextDecoder entry = new TextDecoder(line);
        if (entry.size() == 0) continue;
        String value = entry.getValue(0);
        switch (entry.getName(0)) {
          case "class":
            objectClass = Reflection.forName(value);
            break;
          case "field":
            fields.add(value);
            break;
          case "sort":
            sorts.add(new TextDecoder(value));
            break;
          default:
            records.add(new TextDecoder(value));
        }
      }
    }
  }

  private static String line(String kind, Object value) {
    TextEncoder entry = new TextEncoder();
    entry.addValue(kind, value.toString());
    return entry.toString();
  }

  void requireWritable() throws IOException {
    if (!writable) throw new ReadOnlyException(file.toString());
  }

  public void save() throws IOException {
    requireWritable();
    File staged = new File(file + ".new");
    try (
      PrintWriter out = new PrintWriter(
        new TextWriter(new BufferedOutputStream(staged.toWritableStream(false)), false, new Utf8Codec())
      )
    ) {
      out.println(SIGNATURE);
      if (objectClass != null) out.println(line("class", objectClass.getName()));
      for (String field : fields) out.println(line("field", field));
      for (TextDecoder sort : sorts) out.println(line("sort", sort.encode()));
      for (TextDecoder record : records) out.println(line("record", record.encode()));
      if (out.checkError()) throw new IOException("Cannot write " + staged);
    }
    Files.move(staged.toJavaFile().toPath(), file.toJavaFile().toPath(), StandardCopyOption.REPLACE_EXISTING);
  }

  /** Adds the newest record to the file without writing the others again. */
  void saveLast() throws IOException {
    if (!file.exists()) {
      save();
      return;
    }
    try (OutputStream out = file.toWritableStream(true)) {
      out.write(Utils.encodeJavaUtf8String(line("record", records.get(records.size() - 1).encode()) + "\n"));
    }
  }

  public void close() throws IOException {
    if (writable && file.exists()) save();
  }

  public void delete() throws IOException {
    requireWritable();
    file.delete();
  }

  public boolean isOpenForReadWrite() {
    return writable;
  }

  public PropertyList getProperties() {
    return properties;
  }

  public void setObjectClass(Object objectOrClass) {
    objectClass = Reflection.toClass(objectOrClass);
  }

  public Class getObjectClass() {
    return objectClass;
  }

  public Object getNewDataObject() {
    if (objectClass == null) throw new IllegalStateException("The database has no object class");
    return Reflection.newInstance(objectClass);
  }

  public int[] setFields(Object object) {
    return setFields(object, DataUtils.getFieldList(object, false));
  }

  public int[] setFields(Object object, String names) {
    setObjectClass(object);
    fields.clear();
    for (String name : mString.split(names, ',')) fields.add(name.trim());
    return getFields();
  }

  private static int[] ids(int count) {
    int[] ids = new int[count];
    Utils.getIntSequence(ids, 1);
    return ids;
  }

  public int[] getFields() {
    return ids(fields.size());
  }

  public int findField(String name) {
    return fields.indexOf(name) + 1;
  }

  public String getFieldName(int field) {
    return fields.get(field - 1);
  }

  public int addSort(String name, int options, int field) {
    return addSort(name, options, getFieldName(field));
  }

  public int addSort(String name, int options, String names) {
    for (String field : mString.split(names, ',')) {
      if (findField(field) == 0) throw new IllegalArgumentException("There is no field " + field);
    }
    sorts.add(new TextDecoder(line("name", name) + "&" + line("options", options) + "&" + line("fields", names)));
    return sorts.size();
  }

  public int[] getSorts() {
    return ids(sorts.size());
  }

  public String getSortName(int sort) {
    return sorts.get(sort - 1).getValue("name");
  }

  public int findSort(String name) {
    for (int sort : getSorts()) {
      if (getSortName(sort).equalsIgnoreCase(name)) return sort;
    }
    return 0;
  }

  public long getEntriesCount() {
    return records.size();
  }

  public FoundEntries getEntries() {
    return getEntries(0);
  }

  public FoundEntries getFoundEntries(Handle handle, int sort) {
    return getEntries(sort);
  }

  public FoundEntries getEntries(int sort) {
    if (sort == 0) return new SortedEntries(this, new String[0], 0);
    TextDecoder order = sorts.get(sort - 1);
    return new SortedEntries(
      this,
      mString.split(order.getValue("fields"), ','),
      Convert.toInt(order.getValue("options"))
    );
  }

  void copy(TextDecoder record, Object data, boolean intoRecord) {
    for (String name : fields) {
      Field field = Reflection.getField(data.getClass(), name, false);
      if (field == null) continue;
      if (intoRecord) record.setValue(name, TextEncoder.toString(field, data, null));
      else if (record.getValue(name) != null) TextEncoder.fromString(field, data, record.getValue(name), null);
    }
  }
}
