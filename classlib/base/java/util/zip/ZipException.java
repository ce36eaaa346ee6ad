package java.util.zip;

import java.io.IOException;

/** A damaged or misused archive. */
public class ZipException extends IOException {

  public ZipException() {}

  public ZipException(String message) {
    super(message);
  }
}
