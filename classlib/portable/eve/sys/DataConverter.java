package eve.sys;

/** Converts a value from one type to another. */
public interface DataConverter {
  boolean convertData(Wrapper source, Class sourceType, Wrapper destination, Class destinationType);
}
