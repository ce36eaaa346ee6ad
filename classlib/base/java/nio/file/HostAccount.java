package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.GroupPrincipal;

/** A user or a group. Where the system has no list that names it, its number is its name. */
final class HostAccount implements GroupPrincipal {

  static final String USERS = "/etc/passwd";
  static final String GROUPS = "/etc/group";

  private final String list;
  private final long id;

  HostAccount(String list, long id) {
    this.list = list;
    this.id = id;
  }

  public String getName() {
    String number = Long.toString(id);
    try {
      for (String line : Files.readAllLines(Path.of(list))) {
        String[] fields = line.split(":");
        if (fields.length > 2 && fields[2].equals(number)) return fields[0];
      }
      return number;
    } catch (IOException noList) {
      return number;
    }
  }

  public boolean equals(Object other) {
    return other instanceof HostAccount && ((HostAccount) other).id == id && ((HostAccount) other).list.equals(list);
  }

  public int hashCode() {
    return (int) id;
  }

  public String toString() {
    return getName();
  }
}
