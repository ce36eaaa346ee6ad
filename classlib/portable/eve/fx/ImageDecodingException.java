package eve.fx;

import eve.util.FormattedDataSource;

/** An image could not be found or read. */
public class ImageDecodingException extends IllegalArgumentException {

  public ImageDecodingException(String name) {
    this(name, null);
  }

  public ImageDecodingException(FormattedDataSource source, Throwable cause) {
    this(source == null ? null : source.name, cause);
  }

  public ImageDecodingException(String name, Throwable cause) {
    super("There was an error decoding the image" + (name == null ? "" : ": " + name) + ".", cause);
  }
}
