package evemaker.internal;

import evemaker.internal.collections.AbstractEntry;
import java.io.Serializable;

/** An entry in a hash table's chain. */
public class HashNode<K, V> extends AbstractEntry<K, V> implements Serializable {

  public final int hash;
  public final K key;
  public V value;
  public HashNode<K, V> next;

  public HashNode(int hash, K key, V value, HashNode<K, V> next) {
    this.hash = hash;
    this.key = key;
    this.value = value;
    this.next = next;
  }

  public K getKey() {
    return key;
  }

  public V getValue() {
    return value;
  }

  public V setValue(V value) {
    V old = this.value;
    this.value = value;
    return old;
  }
}
