package java.nio.file;

/** An option for walking a tree. */
public enum FileVisitOption {
  FOLLOW_LINKS,
}
