package java.net;

import java.io.IOException;

/** The protocols that the library knows; ftp and mailto URLs parse but do not open. */
final class BuiltInHandler extends URLStreamHandler {

  private final int defaultPort;

  BuiltInHandler(String protocol) throws MalformedURLException {
    switch (protocol) {
      case "http":
        defaultPort = 80;
        break;
      case "https":
        defaultPort = 443;
        break;
      case "ftp":
        defaultPort = 21;
        break;
      case "file":
      case "jar":
      case "mailto":
        defaultPort = -1;
        break;
      default:
        throw new MalformedURLException("unknown protocol: " + protocol);
    }
  }

  protected int getDefaultPort() {
    return defaultPort;
  }

  protected void parseURL(URL url, String spec, int start, int limit) {
    super.parseURL(url, spec, start, limit);
    if (url.getProtocol().equals("jar") && !url.getPath().contains("!/")) {
      throw new IllegalArgumentException("no !/ in spec");
    }
  }

  protected URLConnection openConnection(URL url) throws IOException {
    return openConnection(url, null);
  }

  protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
    switch (url.getProtocol()) {
      case "http":
        return new HttpConnection(url, proxy);
      case "https":
        return new HttpsConnection(url, proxy);
      case "file":
        return new FileConnection(url);
      case "jar":
        return new JarConnection(url);
      default:
        throw new UnknownServiceException("The " + url.getProtocol() + " protocol is not implemented");
    }
  }
}
