package eve.fx;

import eve.io.PNGEncoder;
import eve.util.ByteArray;
import eve.util.FormattedDataSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** An image in the PNG format. */
public class ImageBytes extends ByteArray {

  public ImageBytes() {}

  public ImageBytes(byte[] bytes) {
    super(bytes);
  }

  public ImageBytes(IImage image) {
    pngEncode(image);
  }

  public Object getCopy() {
    return new ImageBytes(toBytes());
  }

  public Picture pngDecode() {
    return length == 0 ? null : new Picture(new FormattedDataSource().set(this), 0);
  }

  public void pngEncode(IImage image) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new PNGEncoder().writeImage(out, image);
    } catch (IOException impossible) {
      throw new IllegalStateException(impossible);
    }
    copyFrom(out.toByteArray());
  }
}
