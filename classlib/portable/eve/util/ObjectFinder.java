package eve.util;

/** Recognises the object that a search is for. */
public interface ObjectFinder {
  boolean lookingFor(Object candidate);
}
