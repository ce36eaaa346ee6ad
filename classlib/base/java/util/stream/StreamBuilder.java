package java.util.stream;

import java.util.ArrayList;
import java.util.List;

/** Gathers elements in a list until the stream is built. */
final class StreamBuilder<T> implements Stream.Builder<T> {

  private List<T> elements = new ArrayList<>();

  private List<T> open() {
    if (elements == null) throw new IllegalStateException();
    return elements;
  }

  public void accept(T element) {
    open().add(element);
  }

  public Stream<T> build() {
    Stream<T> stream = open().stream();
    elements = null;
    return stream;
  }
}
