package sun.net;

/** The range of ports that the system hands out, as Linux has it by default. Only permissions ask. */
public final class PortConfig {

  private PortConfig() {}

  public static int getLower() {
    return 32768;
  }

  public static int getUpper() {
    return 60999;
  }
}
