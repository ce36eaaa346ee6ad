package eve.sys;

/** Texts and other values for one language. */
public interface LocalResource {
  Object get(int id, Object fallback);
  Object get(String name, Object fallback);
}
