package eve.util;

/** Has an on or off state. */
public interface Booleanable {
  boolean getState();
  void setState(boolean state);
}
