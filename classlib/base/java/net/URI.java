package java.net;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A resource identifier with the syntax of RFC 2396. */
public final class URI implements Comparable<URI>, Serializable {

  // What each part allows besides letters, digits, escapes and visible characters outside ASCII.
  private static final String USER = "_-!.~'()*;:&=+$,";
  private static final String AUTHORITY = USER + "@[]";
  private static final String PATH = USER + "@/";
  private static final String ANY = PATH + "?[]";

  private final String text;
  private String scheme;
  private String specificPart;
  private String authority;
  private String userInfo;
  private String host;
  private int port = -1;
  private String path;
  private String query;
  private String fragment;

  public URI(String text) throws URISyntaxException {
    this.text = text;
    int end = find(0, text.length(), "#");
    int colon = find(0, end, ":/?");
    int start = 0;
    if (colon < end && text.charAt(colon) == ':') {
      parseScheme(colon);
      start = colon + 1;
      if (start == end) throw new URISyntaxException(text, "Expected scheme-specific part", start);
    }
    if (scheme != null && text.charAt(start) != '/') part(start, end, ANY, "opaque part");
    else parseHierarchy(start, end);
    specificPart = text.substring(start, end);
    if (end < text.length()) fragment = part(end + 1, text.length(), ANY, "fragment");
  }

  public URI(String scheme, String specificPart, String fragment) throws URISyntaxException {
    this(compose(scheme, null, quote(specificPart, ANY, true), null, quote(fragment, ANY, true)));
  }

  public URI(String scheme, String host, String path, String fragment) throws URISyntaxException {
    this(scheme, null, host, -1, path, null, fragment);
  }

  public URI(String scheme, String userInfo, String host, int port, String path, String query, String fragment)
    throws URISyntaxException {
    this(scheme, server(userInfo, host, port), path, query, fragment);
    parseServerAuthority();
  }

  public URI(String scheme, String authority, String path, String query, String fragment) throws URISyntaxException {
    this(
      compose(
        scheme,
        quote(authority, AUTHORITY, true),
        quote(path, PATH, false),
        quote(query, ANY, true),
        quote(fragment, ANY, true)
      )
    );
    if (scheme != null && path != null && !path.isEmpty() && !path.startsWith("/")) {
      throw new URISyntaxException(text, "Relative path in absolute URI");
    }
  }

  public static URI create(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static String server(String userInfo, String host, int port) {
    if (host == null) return null;
    return (
      (userInfo == null ? "" : quote(userInfo, USER, true) + "@") +
      (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) +
      (port == -1 ? "" : ":" + port)
    );
  }

  private static String compose(String scheme, String authority, String path, String query, String fragment) {
    return (
      (scheme == null ? "" : scheme + ":") +
      (authority == null ? "" : "//" + authority) +
      (path == null ? "" : path) +
      (query == null ? "" : "?" + query) +
      (fragment == null ? "" : "#" + fragment)
    );
  }

  private static boolean isAllowed(char c, String marks) {
    return c < 0x80
      ? Escapes.isAlphanumeric(c) || marks.indexOf(c) >= 0
      : !Character.isSpaceChar(c) && !Character.isISOControl(c);
  }

  private static String quote(String raw, String marks, boolean keepEscapes) {
    if (raw == null) return null;
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (isAllowed(c, marks) || (keepEscapes && Escapes.isEscapeAt(raw, i))) out.append(c);
      else Escapes.append(out, String.valueOf(c), StandardCharsets.UTF_8);
    }
    return out.toString();
  }

  private int find(int start, int end, String stops) {
    while (start < end && stops.indexOf(text.charAt(start)) < 0) start++;
    return start;
  }

  private String part(int start, int end, String marks, String name) throws URISyntaxException {
    for (int i = start; i < end; i++) {
      if (isAllowed(text.charAt(i), marks) || Escapes.isEscapeAt(text, i)) continue;
      throw new URISyntaxException(
        text,
        text.charAt(i) == '%' ? "Malformed escape pair" : "Illegal character in " + name,
        i
      );
    }
    return text.substring(start, end);
  }

  private void parseScheme(int end) throws URISyntaxException {
    if (end == 0) throw new URISyntaxException(text, "Expected scheme name", 0);
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || !(i == 0 ? Character.isLetter(c) : isAllowed(c, "+-."))) {
        throw new URISyntaxException(text, "Illegal character in scheme name", i);
      }
    }
    scheme = text.substring(0, end);
  }

  private void parseHierarchy(int start, int end) throws URISyntaxException {
    if (text.startsWith("//", start)) {
      start += 2;
      int stop = find(start, end, "/?");
      if (start == text.length()) throw new URISyntaxException(text, "Expected authority", start);
      if (stop > start) parseAuthority(start, stop);
      start = stop;
    }
    int question = find(start, end, "?");
    path = part(start, question, PATH, "path");
    if (question < end) query = part(question + 1, end, ANY, "query");
  }

  private void parseAuthority(int start, int end) throws URISyntaxException {
    try {
      authority = part(start, end, AUTHORITY, "authority");
    } catch (URISyntaxException e) {
      throw new URISyntaxException(text, e.getReason(), start);
    }
    int at = authority.indexOf('@');
    String name = authority.substring(at + 1);
    int colon = name.indexOf(':', name.indexOf(']') + 1);
    String digits = colon < 0 ? "" : name.substring(colon + 1);
    if (colon >= 0) name = name.substring(0, colon);
    if (!isHost(name) || digits.length() > 9) return;
    for (char c : digits.toCharArray()) {
      if (c < '0' || c > '9') return;
    }
    userInfo = at < 0 ? null : authority.substring(0, at);
    host = name;
    if (!digits.isEmpty()) port = Integer.parseInt(digits);
  }

  private static boolean isHost(String name) {
    if (name.startsWith("[")) {
      return name.endsWith("]") && AddressText.parseV6(name.substring(1, name.length() - 1)) != null;
    }
    if (AddressText.parseV4(name) != null) return true;
    String[] labels = name.split("\\.");
    for (String label : labels) {
      if (label.isEmpty() || label.startsWith("-") || label.endsWith("-")) return false;
      for (char c : label.toCharArray()) {
        if (c != '-' && !Escapes.isAlphanumeric(c)) return false;
      }
    }
    return labels.length == 1 || (labels.length > 1 && Character.isLetter(labels[labels.length - 1].charAt(0)));
  }

  public URI parseServerAuthority() throws URISyntaxException {
    if (authority != null && host == null) throw new URISyntaxException(text, "Illegal character in hostname");
    return this;
  }

  private static String normalize(String path) {
    List<String> kept = new ArrayList<>();
    boolean directory = false;
    for (String name : path.split("/", -1)) {
      int last = kept.size() - 1;
      directory = true;
      if (name.equals("..") && last >= 0 && !kept.get(last).equals("..")) {
        kept.remove(last);
      } else if (!name.isEmpty() && !name.equals(".")) {
        kept.add(name);
        directory = false;
      }
    }
    String lead = path.startsWith("/") ? "/" : !kept.isEmpty() && kept.get(0).contains(":") ? "./" : "";
    return lead + String.join("/", kept) + (directory && !kept.isEmpty() ? "/" : "");
  }

  public URI normalize() {
    return isOpaque() || normalize(path).equals(path)
      ? this
      : create(compose(scheme, authority, normalize(path), query, fragment));
  }

  public URI resolve(String reference) {
    return resolve(create(reference));
  }

  public URI resolve(URI child) {
    if (isOpaque() || child.scheme != null) return child;
    if (child.authority != null) {
      return create(compose(scheme, child.authority, child.path, child.query, child.fragment));
    }
    if (child.path.isEmpty() && child.query == null && child.fragment != null) {
      return create(compose(scheme, authority, path, query, child.fragment));
    }
    String directory =
      path.isEmpty() && authority != null && !child.path.isEmpty() ? "/" : path.substring(0, path.lastIndexOf('/') + 1);
    return create(
      compose(
        scheme,
        authority,
        child.path.startsWith("/") ? child.path : normalize(directory + child.path),
        child.query,
        child.fragment
      )
    );
  }

  public URI relativize(URI child) {
    if (
      isOpaque() ||
      child.isOpaque() ||
      !Objects.equals(lower(scheme), lower(child.scheme)) ||
      !Objects.equals(authority, child.authority)
    ) {
      return child;
    }
    String base = normalize(path);
    String full = normalize(child.path);
    if (!base.equals(full) && !base.endsWith("/")) base += "/";
    if (!full.startsWith(base)) return child;
    return create(compose(null, null, normalize(full.substring(base.length())), child.query, child.fragment));
  }

  public URL toURL() throws MalformedURLException {
    if (!isAbsolute()) throw new IllegalArgumentException("URI is not absolute");
    return new URL(text);
  }

  public String getScheme() {
    return scheme;
  }

  public boolean isAbsolute() {
    return scheme != null;
  }

  public boolean isOpaque() {
    return path == null;
  }

  public String getHost() {
    return host;
  }

  public int getPort() {
    return port;
  }

  public String getRawSchemeSpecificPart() {
    return specificPart;
  }

  public String getSchemeSpecificPart() {
    return Escapes.decode(specificPart);
  }

  public String getRawAuthority() {
    return authority;
  }

  public String getAuthority() {
    return Escapes.decode(authority);
  }

  public String getRawUserInfo() {
    return userInfo;
  }

  public String getUserInfo() {
    return Escapes.decode(userInfo);
  }

  public String getRawPath() {
    return path;
  }

  public String getPath() {
    return Escapes.decode(path);
  }

  public String getRawQuery() {
    return query;
  }

  public String getQuery() {
    return Escapes.decode(query);
  }

  public String getRawFragment() {
    return fragment;
  }

  public String getFragment() {
    return Escapes.decode(fragment);
  }

  private static String lower(String part) {
    return part == null ? null : part.toLowerCase();
  }

  /** The text with the case of the scheme, the host and escapes levelled. */
  private String key() {
    String server = host == null ? authority : server(userInfo, lower(host), port);
    char[] key = compose(lower(scheme), server, isOpaque() ? specificPart : path, query, fragment).toCharArray();
    for (int i = 1; i < key.length; i++) {
      if (key[i - 1] == '%' || (i > 1 && key[i - 2] == '%')) key[i] = Character.toUpperCase(key[i]);
    }
    return new String(key);
  }

  public boolean equals(Object other) {
    return other instanceof URI && compareTo((URI) other) == 0;
  }

  public int hashCode() {
    return key().hashCode();
  }

  public int compareTo(URI other) {
    return key().compareTo(other.key());
  }

  public String toString() {
    return text;
  }

  public String toASCIIString() {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int end = i + Character.charCount(text.codePointAt(i));
      if (text.charAt(i) < 0x80) out.append(text.charAt(i));
      else Escapes.append(out, text.substring(i, end), StandardCharsets.UTF_8);
      i = end;
    }
    return out.toString();
  }
}
