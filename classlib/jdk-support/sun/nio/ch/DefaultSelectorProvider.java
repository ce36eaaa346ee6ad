package sun.nio.ch;

/** Where the JDK's channels look for their provider. */
public final class DefaultSelectorProvider {

  private static final SelectorProviderImpl INSTANCE = new SelectorProviderImpl();

  private DefaultSelectorProvider() {}

  public static SelectorProviderImpl get() {
    return INSTANCE;
  }
}
