package evemaker.internal.text;

/** Reads tables that are one string of " key=value" items, which costs nothing until it is asked. */
public final class CodeTable {

  private CodeTable() {}

  public static String find(String table, String key) {
    int at = table.indexOf(" " + key + "=");
    if (at < 0) return null;
    int end = table.indexOf(' ', at + 1);
    return table.substring(at + key.length() + 2, end < 0 ? table.length() : end);
  }

  public static String[] keys(String table) {
    String[] keys = table.substring(1).split(" ");
    for (int i = 0; i < keys.length; i++) keys[i] = keys[i].substring(0, keys[i].indexOf('='));
    return keys;
  }
}
