package eve.fx;

/** The bytes are in no known image format. */
public class UnsupportedImageFormatException extends IllegalArgumentException {

  public UnsupportedImageFormatException() {
    super("The image is not a readable PNG, GIF, JPEG or BMP");
  }
}
