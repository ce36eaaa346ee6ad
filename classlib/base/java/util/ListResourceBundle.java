package java.util;

/** A bundle written as a table in a class. */
public abstract class ListResourceBundle extends ResourceBundle {

  private Map<String, Object> values;

  protected abstract Object[][] getContents();

  private synchronized Map<String, Object> values() {
    if (values == null) {
      Object[][] rows = getContents();
      values = new HashMap<>(rows.length);
      for (Object[] row : rows) values.put((String) row[0], row[1]);
    }
    return values;
  }

  public final Object handleGetObject(String key) {
    return values().get(Objects.requireNonNull(key));
  }

  public Enumeration<String> getKeys() {
    return withParentKeys(values().keySet());
  }

  protected Set<String> handleKeySet() {
    return values().keySet();
  }
}
