package eve.sys.unix;

import eve.sys.Convert;
import eve.util.mString;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** This process's user and group, and the system's names for them. What is not known is -1, or null. */
public class Unix {

  private Unix() {}

  public static boolean isUnixProcess() {
    return getuid() >= 0;
  }

  public static int getuid() {
    return number(output("id", "-ru"));
  }

  public static int geteuid() {
    return number(output("id", "-u"));
  }

  public static int getgid() {
    return number(output("id", "-rg"));
  }

  public static int getegid() {
    return number(output("id", "-g"));
  }

  public static int getUserID(String name) {
    return number(lookUp("passwd", name, 0, 2));
  }

  public static String getUserName(int id) {
    return lookUp("passwd", String.valueOf(id), 2, 0);
  }

  public static int getGroupID(String name) {
    return number(lookUp("group", name, 0, 2));
  }

  public static String getGroupName(int id) {
    return lookUp("group", String.valueOf(id), 2, 0);
  }

  private static String lookUp(String database, String key, int keyColumn, int wantedColumn) {
    String[] columns = mString.split(mString.toString(output("getent", "--", database, key)), ':');
    return columns.length > 2 && columns[keyColumn].equals(key) ? columns[wantedColumn] : null;
  }

  private static int number(String text) {
    return text == null ? -1 : (int) Convert.toLong(text);
  }

  /** The command's first line, or null. */
  private static String output(String... command) {
    if (java.io.File.separatorChar != '/') return null;
    try (
      BufferedReader in = new BufferedReader(
        new InputStreamReader(new ProcessBuilder(command).start().getInputStream())
      )
    ) {
      return in.readLine();
    } catch (IOException noSuchCommand) {
      return null;
    }
  }
}
