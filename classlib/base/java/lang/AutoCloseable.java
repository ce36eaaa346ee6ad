package java.lang;

/** A resource that try-with-resources can release. */
public interface AutoCloseable {
  void close() throws Exception;
}
