package eve.sys;

/** Finds classes among those of the program. */
public class Classes {

  public static Class forName(String name) throws ClassNotFoundException {
    return Type.forName(name);
  }

  public static Class loadForName(String name) throws ClassNotFoundException {
    return Type.loadForName(name);
  }
}
