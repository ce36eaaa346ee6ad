package java.nio.file.attribute;

/** The flags of a file on Windows. The host's file system does not offer them. */
public interface DosFileAttributes extends BasicFileAttributes {
  boolean isReadOnly();
  boolean isHidden();
  boolean isArchive();
  boolean isSystem();
}
