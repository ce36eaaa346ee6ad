package evemaker.database;

import eve.data.DataUtils;
import eve.data.PropertyList;
import eve.database.DataValidator;
import eve.database.Database;
import eve.database.DatabaseUtils;
import eve.sys.Locale;
import eve.sys.Reflection;
import eve.sys.Vm;
import eve.util.IntArray;
import eve.util.SimpleCollator;
import eve.util.StringCollator;
import eve.util.mString;
import evemaker.support.Fields;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;

/** The part of a database that describes its fields, its sorts and its data objects. */
abstract class Described implements Database {

  private static final String SORT_LETTERS = "iutm";

  final DataObjects dataObjects = new DataObjects();
  Schema schema;
  DataValidator validator;
  private final PropertyList properties = new PropertyList();
  private Class objectClass;
  private Locale locale;
  private StringCollator collator;

  public PropertyList getProperties() {
    return properties;
  }

  private int add(List<Schema.Part> parts, Schema.Part part) {
    parts.add(part);
    schema.isChanged = true;
    return part.id;
  }

  public int addField(String name, int type) {
    Values.classOf(type);
    if (name == null || Schema.byName(schema.fields, name, false) != null) throw new IllegalArgumentException(
      "There is already a field " + name
    );
    if (schema.lastField >= MAX_ID) throw new IllegalArgumentException("The database has too many fields");
    return add(schema.fields, new Schema.Part(++schema.lastField, name, type));
  }

  public void addSpecialField(int id) {
    if (Schema.special(id) == null) throw new IllegalArgumentException("There is no special field " + id);
    if (!has(id)) add(schema.fields, Schema.special(id));
  }

  boolean has(int field) {
    return Schema.byId(schema.fields, field) != null;
  }

  public void removeField(int id) {
    schema.isChanged |= schema.fields.remove(Schema.byId(schema.fields, id));
    schema.modifiers.removeIf(modifier -> modifier.field == id);
  }

  public int[] getFields() {
    return Schema.ids(schema.fields);
  }

  private Schema.Part field(int id) {
    return id > MAX_ID && !has(id) ? Schema.special(id) : Schema.byId(schema.fields, id);
  }

  public int findField(String name) {
    Schema.Part field = Schema.byName(schema.fields, name, true);
    if (field != null) return field.id;
    for (int i = 0; i < reservedFieldIDs.length; i++) if (
      reservedFieldNames[i].equalsIgnoreCase(name)
    ) return reservedFieldIDs[i];
    return 0;
  }

  public int[] findFields(String names) {
    return findFields(mString.split(names, ','));
  }

  public int[] findFields(String[] names) {
    int[] ids = new int[names.length];
    for (int i = 0; i < ids.length; i++) ids[i] = findField(names[i]);
    return ids;
  }

  public String getFieldName(int id) {
    return field(id) == null ? null : field(id).name;
  }

  public int getFieldType(int id) {
    Schema.Part field = field(id);
    return field == null ? 0 : field.type;
  }

  public String getFieldHeader(int id) {
    return field(id) == null ? null : field(id).header;
  }

  public boolean setFieldHeader(int id, String header) {
    if (!has(id)) return false;
    schema.isChanged |= !field(id).header.equals(header);
    field(id).header = mString.toString(header);
    return true;
  }

  public int addSort(String name, int options, int field) {
    return addSort(name, options, field, 0, 0, 0);
  }

  public int addSort(String name, int options, int first, int second, int third, int fourth) {
    IntArray fields = new IntArray();
    for (int field : new int[] { first, second, third, fourth }) if (field != 0) fields.add(field);
    return addSort(name, options, fields.toIntArray(), false);
  }

  public int addSort(String name, int options, String fields) {
    return addSort(name, options, requireFields(fields), false);
  }

  private int[] requireFields(String names) {
    int[] ids = findFields(names);
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] == 0) throw new IllegalArgumentException("There is no field " + mString.split(names, ',')[i]);
    }
    return ids;
  }

  /** A sort that is already there, just so, is not added again. */
  private int addSort(String name, int options, int[] fields, boolean replace) {
    if (name == null) throw new IllegalArgumentException("A sort needs a name");
    Schema.Part known = Schema.byName(schema.sorts, name, false);
    if (known != null && known.type == options && Arrays.equals(known.fields, fields)) return known.id;
    if (known != null && !replace) throw new IllegalArgumentException("There is already another sort named " + name);
    if (known != null) removeSort(known.id);
    return add(schema.sorts, new Schema.Part(++schema.lastSort, name, options, fields));
  }

  public void removeSort(int id) {
    if (!schema.sorts.remove(sort(id))) return;
    schema.indexes.removeIf(index -> index.sortID == id);
    schema.isChanged = true;
  }

  private Schema.Part sort(int id) {
    return Schema.byId(schema.sorts, id);
  }

  public int[] getSorts() {
    return Schema.ids(schema.sorts);
  }

  public int findSort(String name) {
    Schema.Part sort = Schema.byName(schema.sorts, name, true);
    return sort == null ? 0 : sort.id;
  }

  public String getSortName(int id) {
    return sort(id) == null ? null : sort(id).name;
  }

  public int getSortOptions(int id) {
    return sort(id) == null ? 0 : sort(id).type;
  }

  public int[] getSortFields(int id) {
    return sort(id) == null ? null : sort(id).fields.clone();
  }

  public int[] toCriteria(int id) {
    int[] criteria = getSortFields(id);
    if (criteria == null) throw new IllegalArgumentException("There is no sort " + id);
    for (int i = 0; i < criteria.length; i++) criteria[i] = DatabaseUtils.toCriteria(
      criteria[i],
      getFieldType(criteria[i]),
      getSortOptions(id)
    );
    return criteria;
  }

  Order order(int[] criteria) {
    return new Order(criteria, collator == null || collator.getClass() == SimpleCollator.class ? null : collator);
  }

  public Locale getLocale() {
    return locale == null ? Vm.getLocale() : locale;
  }

  public void setLocale(Locale locale) {
    this.locale = locale;
  }

  public StringCollator getStringCollator() {
    return collator == null ? new SimpleCollator() : collator;
  }

  public void setStringCollator(StringCollator collator) {
    this.collator = collator;
  }

  public int setOptions(int set, int clear) {
    int options = (schema.options & ~clear) | set;
    schema.isChanged |= options != schema.options;
    return (schema.options = options);
  }

  public void setDataValidator(DataValidator validator) {
    this.validator = validator;
    // Only a class that can be constructed again is worth its name in the file.
    boolean lasts =
      validator != null &&
      Reflection.getDefaultConstructor(validator.getClass()) != null &&
      !validator.getClass().isSynthetic();
    schema.validatorClass = lasts ? validator.getClass().getName() : "";
    schema.isChanged = true;
  }

  public void setObjectClass(Object objectOrClass) {
    objectClass = objectOrClass == null ? null : Reflection.toClass(objectOrClass);
    String name = objectClass == null ? null : objectClass.getName();
    schema.isChanged |= !java.util.Objects.equals(name, schema.objectClass);
    schema.objectClass = name;
  }

  public Class getObjectClass() {
    if (schema.objectClass == null) return null;
    if (objectClass == null || !objectClass.getName().equals(schema.objectClass)) objectClass = Reflection.forName(
      schema.objectClass
    );
    return objectClass;
  }

  public Object getNewDataObject() {
    if (schema.objectClass == null) throw new IllegalStateException("The database has no object class");
    Object data = getObjectClass() == null ? null : Reflection.newInstance(objectClass);
    if (data == null) throw new IllegalStateException(
      "Cannot construct the database's object class " + schema.objectClass
    );
    return data;
  }

  public boolean isInstanceOfDataObject(Object data) {
    return getObjectClass() != null && objectClass.isInstance(data);
  }

  Schema requireFit(Object data) {
    if (isInstanceOfDataObject(data) || dataObjects.fits(schema, data)) return schema;
    throw new IllegalStateException("A " + data.getClass().getName() + " has none of the database's fields");
  }

  public int[] setFields(Object object) {
    return setFields(object, null);
  }

  public int[] setFields(Object object, String names) {
    return setFields(object, names, null);
  }

  public int[] setFields(Object object, String names, String headers) {
    return describeFields(object, names, headers, false);
  }

  public int[] ensureFields(Object object, String names, String headers) {
    return describeFields(object, names, headers, false);
  }

  public int[] overrideFields(Object object, String names, String headers) {
    return describeFields(object, names, headers, true);
  }

  private static Object sample(Object objectOrClass) {
    return objectOrClass instanceof Class
      ? Reflection.newInstance((Class) objectOrClass)
      : Reflection.toObject(objectOrClass);
  }

  private int[] describeFields(Object object, String names, String headers, boolean replace) {
    Class type = Reflection.toClass(object);
    String[] list = mString.split(names == null ? DataUtils.getFieldList(type, sample(object), false) : names, ',');
    String[] titles = mString.split(mString.toString(headers), ',');
    int[] types = new int[list.length];
    for (int i = 0; i < list.length; i++) {
      list[i] = list[i].trim().split("\\$")[0];
      Field member = Reflection.getField(type, list[i], false);
      if (member == null) throw new IllegalArgumentException(type.getName() + " has no field " + list[i]);
      types[i] = Values.typeOf(member.getType());
    }
    setObjectClass(type);
    int[] ids = new int[list.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = describeField(list[i], types[i], replace);
      if (i < titles.length) setFieldHeader(ids[i], titles[i]);
    }
    return ids;
  }

  /** A field of text serves for any type, because the values convert. */
  private int describeField(String name, int type, boolean replace) {
    Schema.Part known = Schema.byName(schema.fields, name, false);
    if (known == null) return addField(name, type);
    if (known.type == type || (known.type == STRING && !replace)) return known.id;
    if (!replace) throw new IllegalArgumentException("The database's field " + name + " has another type");
    removeField(known.id);
    return addField(name, type);
  }

  public int[] setSorts(Object object) {
    return setSorts(object, null);
  }

  public int[] setSorts(Object object, String sorts) {
    return describeSorts(object, sorts, false);
  }

  public int[] ensureSorts(Object object, String sorts) {
    return describeSorts(object, sorts, false);
  }

  public int[] overrideSorts(Object object, String sorts) {
    return describeSorts(object, sorts, true);
  }

  /** Sorts are written as "name$letters|field,field|name|field", by default in the object's {@code _sorts}. */
  private int[] describeSorts(Object object, String sorts, boolean replace) {
    if (sorts == null) {
      Field member = Reflection.getField(Reflection.toClass(object), "_sorts", false);
      Object owner = member == null ? null : sample(object);
      sorts = owner == null ? "" : mString.toString(Fields.get(member, owner));
    }
    String[] parts = mString.split(sorts, '|');
    int[] ids = new int[parts.length / 2];
    for (int i = 0; i < ids.length; i++) {
      String name = parts[2 * i];
      int dollar = name.contains("$") ? name.indexOf('$') : name.length();
      int options = 0;
      for (char letter : name.substring(dollar).toCharArray()) {
        int bit = SORT_LETTERS.indexOf(Character.toLowerCase(letter));
        if (bit >= 0) options |= SORT_IGNORE_CASE << bit;
      }
      ids[i] = addSort(name.substring(0, dollar), options, requireFields(parts[2 * i + 1]), replace);
    }
    return ids;
  }
}
