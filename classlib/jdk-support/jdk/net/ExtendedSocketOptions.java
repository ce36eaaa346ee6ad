package jdk.net;

import java.net.SocketOption;

/** Options beyond the standard ones. Of these, sockets support only {@link #TCP_KEEPIDLE}. */
public final class ExtendedSocketOptions {

  public static final SocketOption<Boolean> TCP_QUICKACK = new Option<>("TCP_QUICKACK", Boolean.class);
  public static final SocketOption<Integer> TCP_KEEPIDLE = new Option<>("TCP_KEEPIDLE", Integer.class);
  public static final SocketOption<Integer> TCP_KEEPINTERVAL = new Option<>("TCP_KEEPINTERVAL", Integer.class);
  public static final SocketOption<Integer> TCP_KEEPCOUNT = new Option<>("TCP_KEEPCOUNT", Integer.class);
  public static final SocketOption<Integer> SO_INCOMING_NAPI_ID = new Option<>("SO_INCOMING_NAPI_ID", Integer.class);
  public static final SocketOption<Boolean> IP_DONTFRAGMENT = new Option<>("IP_DONTFRAGMENT", Boolean.class);

  private ExtendedSocketOptions() {}

  private static final class Option<T> implements SocketOption<T> {

    private final String name;
    private final Class<T> type;

    Option(String name, Class<T> type) {
      this.name = name;
      this.type = type;
    }

    public String name() {
      return name;
    }

    public Class<T> type() {
      return type;
    }

    public String toString() {
      return name;
    }
  }
}
