package java.nio.file;

/** What a file may be tested for. */
public enum AccessMode {
  READ,
  WRITE,
  EXECUTE,
}
