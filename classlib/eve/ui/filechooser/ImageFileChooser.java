package eve.ui.filechooser;

import eve.fx.IImage;
import eve.fx.ImageDecodingException;
import eve.fx.Picture;
import eve.fx.PixelBuffer;
import eve.io.File;
import eve.util.FormattedDataSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Chooses image files, and loads them. */
public class ImageFileChooser extends FileChooser {

  public ImageFileChooser(int options, String start) {
    super(options, start);
    addMask("*.png;*.jpg;*.jpeg;*.gif;*.bmp - Images");
    addMask(allFilesMask);
  }

  /** Null if the user cancels. */
  public static IImage getImage(String title, String start, boolean asPicture) {
    ImageFileChooser chooser = new ImageFileChooser(OPEN, start);
    if (title != null) chooser.title = title;
    if (chooser.execute() == IDCANCEL) return null;
    IImage[] images = chooser.getChosenImages(asPicture);
    return images.length == 0 ? null : images[0];
  }

  /** Files that are not images are reported and left out. */
  public IImage[] getChosenImages(boolean asPictures) {
    List<IImage> images = new ArrayList<>();
    for (File chosen : getAllChosenFiles()) {
      try {
        Picture picture = new Picture(new FormattedDataSource().set(chosen), 0);
        images.add(asPictures ? picture : new PixelBuffer(picture));
      } catch (IOException | ImageDecodingException unreadable) {
        showError(chosen.getFileExt() + " is not an image that can be read.", true);
      }
    }
    return images.toArray(new IImage[0]);
  }
}
