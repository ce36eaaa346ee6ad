package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;

/** A bundle read from a properties file, in UTF-8 or else Latin-1. */
public class PropertyResourceBundle extends ResourceBundle {

  private final Properties values = new Properties();

  public PropertyResourceBundle(InputStream in) throws IOException {
    this(decode(in.readAllBytes()));
  }

  public PropertyResourceBundle(Reader in) throws IOException {
    values.load(in);
  }

  private static Reader decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return new StringReader(text.indexOf('\ufffd') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1));
  }

  public Object handleGetObject(String key) {
    return values.get(key);
  }

  public Enumeration<String> getKeys() {
    return withParentKeys(values.stringPropertyNames());
  }

  protected Set<String> handleKeySet() {
    return (Set) values.keySet();
  }
}
