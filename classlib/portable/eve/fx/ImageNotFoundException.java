package eve.fx;

/** No image has this name. */
public class ImageNotFoundException extends IllegalArgumentException {

  public ImageNotFoundException(String name) {
    super("The image was not found: " + name);
  }
}
