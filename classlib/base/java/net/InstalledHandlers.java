package java.net;

import java.net.spi.URLStreamHandlerProvider;
import java.util.ServiceLoader;

/** Finds the handler of a protocol among the service providers, and in the packages that a property names. */
final class InstalledHandlers implements URLStreamHandlerFactory {

  static {
    URL.installed = new InstalledHandlers();
  }

  public URLStreamHandler createURLStreamHandler(String protocol) {
    ClassLoader loader = ClassLoader.getSystemClassLoader();
    for (URLStreamHandlerProvider provider : ServiceLoader.load(URLStreamHandlerProvider.class, loader)) {
      URLStreamHandler handler = provider.createURLStreamHandler(protocol);
      if (handler != null) return handler;
    }
    for (String prefix : System.getProperty("java.protocol.handler.pkgs", "").split("\\|")) {
      try {
        return (URLStreamHandler) loader
          .loadClass(prefix.trim() + "." + protocol + ".Handler")
          .getConstructor()
          .newInstance();
      } catch (ReflectiveOperationException e) {
        // The next package may have it.
      }
    }
    return null;
  }
}
