package evemaker.internal.charset;

import java.nio.charset.Charset;
import java.nio.charset.spi.CharsetProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The charsets beyond our own: the JDK's, and those of the program's providers. Not every target carries this class. */
final class FurtherCharsets implements BuiltInCharset.Further {

  static {
    BuiltInCharset.further = new FurtherCharsets();
  }

  private final List<CharsetProvider> providers = new ArrayList<>();

  private FurtherCharsets() {
    try {
      // By a name that no trace follows, since a program with a provider of its own need not carry the JDK's tables.
      Class<?> standard = Class.forName("sun.nio.cs.".concat("StandardCharsets"));
      providers.add((CharsetProvider) standard.getConstructor().newInstance());
    } catch (ReflectiveOperationException notCarried) {
      // The providers below are then all that there is.
    }
    ServiceLoader.load(CharsetProvider.class, ClassLoader.getSystemClassLoader()).forEach(providers::add);
  }

  public Charset find(String name) {
    for (CharsetProvider provider : providers) {
      Charset charset = provider.charsetForName(name);
      if (charset != null) return charset;
    }
    return null;
  }

  public void addTo(List<Charset> all) {
    for (CharsetProvider provider : providers) provider.charsets().forEachRemaining(all::add);
  }

  public String historicalName(Charset charset) {
    return charset instanceof sun.nio.cs.HistoricallyNamedCharset
      ? ((sun.nio.cs.HistoricallyNamedCharset) charset).historicalName()
      : charset.name();
  }
}
