package eve.ui.filechooser;

import eve.fx.Dimension;
import eve.fx.IImage;
import eve.fx.ImageDecodingException;
import eve.fx.ImageTool;
import eve.fx.Picture;
import eve.fx.PixelBuffer;
import eve.io.File;
import eve.io.FileChooserParameters;
import eve.util.FormattedDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Chooses image files, and loads them. */
public class ImageFileChooser extends FileChooser {

  public ImageFileChooser() {
    this(OPEN, null);
  }

  public ImageFileChooser(int options, String start) {
    this(options, start, null);
  }

  public ImageFileChooser(int options, String start, File model) {
    super(options, start, model);
    offerImages();
  }

  public ImageFileChooser(FileChooserParameters parameters) {
    super(parameters);
    if (getMaskList().isEmpty()) offerImages();
  }

  private void offerImages() {
    addMask("*.png;*.jpg;*.jpeg;*.gif;*.bmp - Images");
    addMask(allFilesMask);
  }

  /** Null if the user cancels. */
  public static IImage getImage(String title, String start, boolean asPicture) {
    ImageFileChooser chooser = new ImageFileChooser(OPEN, start);
    if (title != null) chooser.title = title;
    return chooser.execute() == IDCANCEL ? null : chooser.getChosenImage(asPicture);
  }

  /** Null if the file is not an image. */
  public static IImage getImage(File file, boolean asPicture) {
    try {
      Picture picture = new Picture(new FormattedDataSource().set(file), 0);
      return asPicture ? picture : new PixelBuffer(picture);
    } catch (IOException | ImageDecodingException unreadable) {
      return null;
    }
  }

  /** The image, shrunk to fit the size if that is positive, with its own size left in fullSize. Null if it is none. */
  public static IImage getImage(File file, int width, int height, boolean asPicture, Dimension fullSize) {
    try (InputStream in = file.toReadableStream()) {
      return getImage(in, file.getFileExt(), width, height, asPicture, fullSize);
    } catch (IOException unreadable) {
      return null;
    }
  }

  public static IImage getImage(
    InputStream in,
    String name,
    int width,
    int height,
    boolean asPicture,
    Dimension fullSize
  ) {
    try {
      Picture picture = new Picture(new FormattedDataSource().set(in), 0);
      if (fullSize != null) fullSize.set(picture.getWidth(), picture.getHeight());
      if (width > 0 && height > 0 && (picture.getWidth() > width || picture.getHeight() > height)) {
        picture = new Picture(ImageTool.scale(picture, width, height, ImageTool.SCALE_KEEP_ASPECT_RATIO), 0);
      }
      return asPicture ? picture : new PixelBuffer(picture);
    } catch (ImageDecodingException unreadable) {
      return null;
    }
  }

  public IImage getChosenImage(boolean asPicture) {
    IImage[] images = getChosenImages(asPicture);
    return images.length == 0 ? null : images[0];
  }

  /** Files that are not images are reported and left out. */
  public IImage[] getChosenImages(boolean asPictures) {
    List<IImage> images = new ArrayList<>();
    for (File chosen : getAllChosenFiles()) {
      IImage image = getImage(chosen, asPictures);
      if (image != null) {
        images.add(image);
      } else {
        showError(chosen.getFileExt() + " is not an image that can be read.", true);
      }
    }
    return images.toArray(new IImage[0]);
  }
}
