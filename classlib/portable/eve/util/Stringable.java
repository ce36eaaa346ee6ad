package eve.util;

/** A value that converts to and from text. */
public interface Stringable {
  void fromString(String text);
  void fromString(char[] chars, int start, int length);
  String toString();
  CharArray toString(CharArray destination);
}
