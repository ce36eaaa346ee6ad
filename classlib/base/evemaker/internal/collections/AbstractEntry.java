package evemaker.internal.collections;

import java.util.Map;
import java.util.Objects;

/** The equality, hash and text that every map entry has. */
public abstract class AbstractEntry<K, V> implements Map.Entry<K, V> {

  public boolean equals(Object other) {
    if (!(other instanceof Map.Entry)) return false;
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) other;
    return Objects.equals(getKey(), entry.getKey()) && Objects.equals(getValue(), entry.getValue());
  }

  public int hashCode() {
    return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue());
  }

  public String toString() {
    return getKey() + "=" + getValue();
  }
}
