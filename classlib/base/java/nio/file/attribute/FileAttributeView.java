package java.nio.file.attribute;

/** A way to read and change some attributes of a file. */
public interface FileAttributeView {
  String name();
}
