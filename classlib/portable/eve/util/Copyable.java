package eve.util;

/** An object that can copy itself. */
public interface Copyable {
  Object getCopy();
}
