package evemaker.internal.net;

/** Until the security providers have started, a program cannot have set a default {@code SSLContext}. */
public final class TlsUse {

  public static boolean hasProviders;

  private TlsUse() {}
}
