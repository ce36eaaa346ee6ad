package sun.nio.fs;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalNotFoundException;

/** A user. Where the system has no list that names it, its number is its name. */
class HostAccount implements UserPrincipal {

  static final String USERS = "/etc/passwd";
  static final String GROUPS = "/etc/group";
  private static final int NAME = 0;
  private static final int NUMBER = 2;

  final int id;

  HostAccount(int id) {
    this.id = id;
  }

  /** Gives back the value if no row has it. */
  private static String translate(String list, int from, String value, int to) {
    try (InputStream in = new FileInputStream(list)) {
      for (String line : new String(in.readAllBytes()).split("\n")) {
        String[] fields = line.split(":");
        if (fields.length > NUMBER && fields[from].equals(value)) return fields[to];
      }
      return value;
    } catch (IOException noList) {
      return value;
    }
  }

  static int idOf(String list, String name) throws IOException {
    try {
      return (int) Long.parseLong(translate(list, NAME, name, NUMBER));
    } catch (NumberFormatException e) {
      throw new UserPrincipalNotFoundException(name);
    }
  }

  public String getName() {
    return translate(this instanceof Group ? GROUPS : USERS, NUMBER, Long.toString(id & 0xffffffffL), NAME);
  }

  public boolean equals(Object other) {
    return other != null && other.getClass() == getClass() && ((HostAccount) other).id == id;
  }

  public int hashCode() {
    return id;
  }

  public String toString() {
    return getName();
  }

  static final class Group extends HostAccount implements GroupPrincipal {

    Group(int id) {
      super(id);
    }
  }
}
