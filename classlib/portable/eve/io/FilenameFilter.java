package eve.io;

/** Selects files by name. */
public interface FilenameFilter {
  boolean accept(File directory, String name);
}
