package java.nio.charset;

/** What a coder does about bad input. */
public class CodingErrorAction {

  public static final CodingErrorAction IGNORE = new CodingErrorAction("IGNORE");
  public static final CodingErrorAction REPLACE = new CodingErrorAction("REPLACE");
  public static final CodingErrorAction REPORT = new CodingErrorAction("REPORT");
  private final String name;

  private CodingErrorAction(String name) {
    this.name = name;
  }

  static CodingErrorAction require(CodingErrorAction action) {
    if (action == null) throw new IllegalArgumentException("Null action");
    return action;
  }

  public String toString() {
    return name;
  }
}
