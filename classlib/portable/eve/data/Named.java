package eve.data;

/** Has a name. */
public interface Named {
  String getName();
  boolean isNamed(String name);
}
