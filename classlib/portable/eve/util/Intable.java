package eve.util;

/** Has an int value. */
public interface Intable {
  int getInt();
  void setInt(int value);
}
