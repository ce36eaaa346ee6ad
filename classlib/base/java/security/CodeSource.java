package java.security;

import java.net.URL;

/** The place that a class was loaded from. */
public class CodeSource {

  private final URL location;

  public CodeSource(URL location) {
    this.location = location;
  }

  public final URL getLocation() {
    return location;
  }
}
