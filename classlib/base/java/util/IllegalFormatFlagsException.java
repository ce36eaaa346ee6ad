package java.util;

/** Reports flags that contradict each other in a format. */
public class IllegalFormatFlagsException extends IllegalFormatException {

  private final String flags;

  public IllegalFormatFlagsException(String flags) {
    super("Flags = '" + flags + "'");
    this.flags = flags;
  }

  public String getFlags() {
    return flags;
  }
}
