package java.util.jar;

import java.util.zip.ZipException;

/** A damaged jar. */
public class JarException extends ZipException {

  public JarException() {}

  public JarException(String message) {
    super(message);
  }
}
