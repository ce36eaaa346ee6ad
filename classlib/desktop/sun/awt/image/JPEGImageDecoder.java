package sun.awt.image;

import evemaker.desktop.jpeg.JpegDecoder;
import java.awt.image.ColorModel;
import java.awt.image.DirectColorModel;
import java.awt.image.ImageConsumer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Hashtable;

/** Decodes a JPEG for the Toolkit. */
public final class JPEGImageDecoder extends ImageDecoder {

  private static final ColorModel RGB = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);

  public JPEGImageDecoder(InputStreamImageSource source, InputStream input) {
    super(source, input);
  }

  @Override
  public void produceImage() throws IOException, ImageFormatException {
    try {
      JpegDecoder jpeg = new JpegDecoder();
      if (!jpeg.readHeader(input)) throw new ImageFormatException("The JPEG holds tables and no image");
      int[] pixels = jpeg.readPixels(input);
      setDimensions(jpeg.width, jpeg.height);
      setProperties(new Hashtable<>());
      setColorModel(RGB);
      setHints(
        ImageConsumer.TOPDOWNLEFTRIGHT |
          ImageConsumer.COMPLETESCANLINES |
          ImageConsumer.SINGLEPASS |
          ImageConsumer.SINGLEFRAME
      );
      headerComplete();
      setPixels(0, 0, jpeg.width, jpeg.height, RGB, pixels, 0, jpeg.width);
      imageComplete(ImageConsumer.STATICIMAGEDONE, true);
    } catch (IOException failure) {
      if (!aborted) throw failure;
    } finally {
      close();
    }
  }
}
