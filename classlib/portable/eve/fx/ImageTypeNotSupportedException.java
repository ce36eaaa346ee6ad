package eve.fx;

/** An image cannot have this type of pixel. */
public class ImageTypeNotSupportedException extends IllegalArgumentException {

  public ImageTypeNotSupportedException(int type) {
    super("The image type is not supported: " + type);
  }
}
