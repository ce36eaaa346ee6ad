package java.io;

/** The type of System.console(), which is always null. Programs then fall back on the standard streams. */
public final class Console {
  private Console() {}
}
