package java.nio.file.attribute;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** Permissions as text and as an attribute. */
public final class PosixFilePermissions {

  private static final String LETTERS = "rwxrwxrwx";

  private PosixFilePermissions() {}

  public static String toString(Set<PosixFilePermission> permissions) {
    char[] text = "---------".toCharArray();
    for (PosixFilePermission each : permissions) text[each.ordinal()] = LETTERS.charAt(each.ordinal());
    return new String(text);
  }

  public static Set<PosixFilePermission> fromString(String text) {
    Set<PosixFilePermission> permissions = EnumSet.noneOf(PosixFilePermission.class);
    for (int i = 0; i < text.length() && i < LETTERS.length(); i++) {
      if (text.charAt(i) == LETTERS.charAt(i)) permissions.add(PosixFilePermission.values()[i]);
    }
    if (!toString(permissions).equals(text)) throw new IllegalArgumentException("Invalid mode");
    return permissions;
  }

  public static FileAttribute<Set<PosixFilePermission>> asFileAttribute(Set<PosixFilePermission> permissions) {
    Set<PosixFilePermission> copy = Collections.unmodifiableSet(new HashSet<>(permissions));
    return new FileAttribute<Set<PosixFilePermission>>() {
      public String name() {
        return "posix:permissions";
      }

      public Set<PosixFilePermission> value() {
        return copy;
      }
    };
  }
}
