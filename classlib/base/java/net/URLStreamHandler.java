package java.net;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Parses and opens the URLs of one protocol. */
public abstract class URLStreamHandler {

  protected abstract URLConnection openConnection(URL url) throws IOException;

  protected URLConnection openConnection(URL url, Proxy proxy) throws IOException {
    throw new UnsupportedOperationException("Method not implemented.");
  }

  protected InetAddress getHostAddress(URL url) {
    try {
      return url.getHost() == null || url.getHost().isEmpty() ? null : InetAddress.getByName(url.getHost());
    } catch (UnknownHostException e) {
      return null;
    }
  }

  protected boolean hostsEqual(URL first, URL second) {
    return Objects.toString(first.getHost(), "").equalsIgnoreCase(Objects.toString(second.getHost(), ""));
  }

  protected int getDefaultPort() {
    return -1;
  }

  protected void parseURL(URL url, String spec, int start, int limit) {
    String rest = spec.substring(start, limit);
    int question = rest.indexOf('?');
    String query = question >= 0 ? rest.substring(question + 1) : rest.isEmpty() ? url.getQuery() : null;
    if (question >= 0) rest = rest.substring(0, question);
    if (rest.startsWith("//") && !rest.startsWith("////")) {
      int slash = (rest + "/").indexOf('/', 2);
      parseServer(url, rest.substring(2, slash), rest.substring(slash), query);
      return;
    }
    String base = url.getPath() == null ? "" : url.getPath();
    String path;
    if (rest.startsWith("/")) path = rest;
    else if (rest.isEmpty() && question < 0) path = base;
    else if (base.isEmpty()) path = (url.getAuthority() == null ? "" : "/") + rest;
    else path = removeDots(base.substring(0, base.lastIndexOf('/') + 1) + rest);
    setURL(
      url,
      url.getProtocol(),
      url.getHost() == null ? "" : url.getHost(),
      url.getPort(),
      url.getAuthority(),
      url.getUserInfo(),
      path,
      query,
      url.getRef()
    );
  }

  private void parseServer(URL url, String authority, String path, String query) {
    int at = authority.lastIndexOf('@');
    String host = authority.substring(at + 1);
    int colon = host.indexOf(':', host.indexOf(']') + 1);
    int port = colon < 0 || colon == host.length() - 1 ? -1 : Integer.parseInt(host.substring(colon + 1));
    if (port < -1) throw new IllegalArgumentException("Invalid port number :" + port);
    setURL(
      url,
      url.getProtocol(),
      colon < 0 ? host : host.substring(0, colon),
      port,
      authority,
      at < 0 ? null : authority.substring(0, at),
      path,
      query,
      url.getRef()
    );
  }

  private static String removeDots(String path) {
    List<String> kept = new ArrayList<>();
    String[] names = path.split("/", -1);
    for (int i = 0; i < names.length; i++) {
      int last = kept.size() - 1;
      boolean climbs = names[i].equals("..") && last > 0 && !kept.get(last).equals("..");
      if (climbs) kept.remove(last);
      if (!climbs && !names[i].equals(".")) kept.add(names[i]);
      else if (i == names.length - 1) kept.add("");
    }
    return String.join("/", kept);
  }

  protected void setURL(
    URL url,
    String protocol,
    String host,
    int port,
    String authority,
    String userInfo,
    String path,
    String query,
    String ref
  ) {
    url.set(url.getProtocol(), host, port, authority, userInfo, path, query, ref);
  }

  @Deprecated
  protected void setURL(URL url, String protocol, String host, int port, String file, String ref) {
    url.set(url.getProtocol(), host, port, file, ref);
  }

  protected String toExternalForm(URL url) {
    String authority = url.getAuthority();
    return (
      url.getProtocol() +
      ":" +
      (authority == null || authority.isEmpty() ? "" : "//" + authority) +
      Objects.toString(url.getFile(), "") +
      (url.getRef() == null ? "" : "#" + url.getRef())
    );
  }

  private static String identity(URL url) {
    return (
      url.getProtocol() +
      "://" +
      Objects.toString(url.getHost(), "").toLowerCase() +
      ":" +
      (url.getPort() == -1 ? url.getDefaultPort() : url.getPort()) +
      url.getFile()
    );
  }

  protected boolean sameFile(URL first, URL second) {
    return identity(first).equals(identity(second));
  }

  protected boolean equals(URL first, URL second) {
    return sameFile(first, second) && Objects.equals(first.getRef(), second.getRef());
  }

  protected int hashCode(URL url) {
    return identity(url).hashCode() + Objects.hashCode(url.getRef());
  }
}
