package java.nio.file;

/** Selects paths. */
@FunctionalInterface
public interface PathMatcher {
  boolean matches(Path path);
}
