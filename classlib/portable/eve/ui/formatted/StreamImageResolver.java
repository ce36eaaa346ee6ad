package eve.ui.formatted;

import eve.data.PropertyList;
import eve.fx.Dimension;
import eve.fx.IImage;
import eve.fx.ImageDecodingException;
import eve.fx.ImageTool;
import eve.fx.Picture;
import eve.io.File;
import eve.sys.Handle;
import eve.util.FormattedDataSource;
import eve.util.Tag;
import java.io.IOException;
import java.io.InputStream;

/** Reads a page's images from streams, which are files unless a subclass has others. */
public class StreamImageResolver implements ImageResolver {

  /** The stream is the tag's value, and its length the tag's number. */
  protected Tag getStreamFor(String name) throws IOException {
    File file = File.getNewFile(name);
    return new Tag((int) file.getLength(), file.toReadableStream());
  }

  public Handle resolveImage(PropertyList attributes, boolean allowAnimation, Dimension largest) {
    return resolveImage(attributes.getString("src", ""), allowAnimation, largest);
  }

  public Handle resolveImage(String name, boolean allowAnimation, Dimension largest) {
    Handle handle = new Handle();
    try {
      Tag source = getStreamFor(name);
      if (source == null) throw new IOException("There is no image " + name);
      try (InputStream in = (InputStream) source.value) {
        handle.succeed(within(new Picture(new FormattedDataSource().set(in), 0), largest));
      }
    } catch (IOException | ImageDecodingException unreadable) {
      handle.fail(unreadable);
    }
    return handle;
  }

  private static IImage within(Picture picture, Dimension largest) {
    if (largest == null || (picture.getWidth() <= largest.width && picture.getHeight() <= largest.height)) {
      return picture;
    }
    return new Picture(ImageTool.scale(picture, largest.width, largest.height, ImageTool.SCALE_KEEP_ASPECT_RATIO), 0);
  }
}
