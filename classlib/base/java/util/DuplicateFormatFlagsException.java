package java.util;

/** Reports a repeated flag in a format. */
public class DuplicateFormatFlagsException extends IllegalFormatException {

  private final String flags;

  public DuplicateFormatFlagsException(String flags) {
    super("Flags = '" + flags + "'");
    this.flags = flags;
  }

  public String getFlags() {
    return flags;
  }
}
