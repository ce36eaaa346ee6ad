package eve.zipfile;

import java.io.IOException;

/** A damaged zip archive. */
public class ZipException extends IOException {

  public ZipException() {}

  public ZipException(String message) {
    super(message);
  }
}
