package java.lang;

import java.util.stream.IntStream;

/** A readable run of UTF-16 code units. */
public interface CharSequence {
  int length();
  char charAt(int index);
  CharSequence subSequence(int start, int end);
  String toString();

  default boolean isEmpty() {
    return length() == 0;
  }

  static int compare(CharSequence a, CharSequence b) {
    return a.toString().compareTo(b.toString());
  }

  default IntStream chars() {
    return IntStream.range(0, length()).map(this::charAt);
  }

  default IntStream codePoints() {
    IntStream.Builder points = IntStream.builder();
    for (int i = 0; i < length(); ) {
      int point = Character.codePointAt(this, i);
      points.add(point);
      i += Character.charCount(point);
    }
    return points.build();
  }
}
