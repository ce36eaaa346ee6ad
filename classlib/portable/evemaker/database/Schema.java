package evemaker.database;

import eve.database.DatabaseTypes;
import eve.database.IndexEntry;
import java.util.ArrayList;
import java.util.List;

/** A database's description of itself. */
final class Schema implements DatabaseTypes {

  /** A field, or a sort, whose type is its options. */
  static final class Part {

    final int id;
    final String name;
    final int type;
    /** A sort's fields. */
    final int[] fields;
    String header;

    Part(int id, String name, int type, int... fields) {
      this.id = id;
      this.name = name;
      this.type = type;
      this.fields = fields;
      header = headerFor(name);
    }
  }

  /** Fills a field that a new record leaves unset. */
  static final class Modifier {

    int field;
    int fieldType;
    int kind;
    String data;
  }

  final List<Part> fields = new ArrayList<>();
  final List<Part> sorts = new ArrayList<>();
  final List<IndexEntry> indexes = new ArrayList<>();
  final List<Modifier> modifiers = new ArrayList<>();
  int identifier;
  long lastSyncTime;
  int lastField;
  int lastSort;
  int lastAssigned;
  /** Pairs of another database's identifier and an encoded time. */
  long[] syncTimes = {};
  String validatorClass = "";
  String objectClass;
  String encryptorClass;
  String decryptorClass;
  int options;
  /** Whether it differs from the one in the file. */
  boolean isChanged;

  static Part byId(List<Part> parts, int id) {
    for (int i = 0; i < parts.size(); i++) if (parts.get(i).id == id) return parts.get(i);
    return null;
  }

  static Part byName(List<Part> parts, String name, boolean anyCase) {
    for (Part part : parts) if (part.name.equals(name)) return part;
    if (anyCase) for (Part part : parts) if (part.name.equalsIgnoreCase(name)) return part;
    return null;
  }

  static int[] ids(List<Part> parts) {
    int[] ids = new int[parts.size()];
    for (int i = 0; i < ids.length; i++) ids[i] = parts.get(i).id;
    return ids;
  }

  /** Null unless the id is that of a special field. */
  static Part special(int id) {
    int i = id - FIRST_SPECIAL_FIELD;
    if (i < 0 || i >= reservedFieldIDs.length) return null;
    return new Part(id, reservedFieldNames[i], reservedFieldTypes[i]);
  }

  /** Words are parted by underscores if there are any, and otherwise by capitals. */
  private static String headerFor(String name) {
    StringBuilder header = new StringBuilder();
    boolean hasUnderscore = name.contains("_");
    for (int i = 0; i < name.length() && name.charAt(i) != '$'; i++) {
      char c = name.charAt(i);
      char before = i == 0 ? '_' : name.charAt(i - 1);
      if (i > 0 && !hasUnderscore && Character.isUpperCase(c) && !Character.isUpperCase(before)) header.append(' ');
      header.append(c == '_' ? ' ' : before == '_' ? Character.toUpperCase(c) : c);
    }
    return header.toString();
  }
}
