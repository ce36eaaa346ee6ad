package java.util;

import java.io.Serializable;

/** A fixed map of one entry or none. */
final class TinyMap<K, V> extends AbstractMap<K, V> implements Serializable {

  private final Set<Entry<K, V>> entries;

  TinyMap(Set<Entry<K, V>> entries) {
    this.entries = entries;
  }

  public Set<Entry<K, V>> entrySet() {
    return entries;
  }
}
