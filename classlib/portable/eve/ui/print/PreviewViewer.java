package eve.ui.print;

import eve.fx.Picture;
import eve.fx.print.PrintingException;
import eve.io.File;
import eve.sys.ImageData;
import eve.ui.data.Editor;
import eve.util.ByteArray;
import eve.util.FormattedDataSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Vector;
import java.util.zip.ZipInputStream;

/** Previews the images that a PrintPreview made. */
public class PreviewViewer extends PagesForm {

  private final ScaledImageViewer viewer;
  /** Each is an image, or the bytes of a PNG. */
  private List<?> pages = new ArrayList<>();

  public PreviewViewer() {
    this(new ScaledImageViewer());
  }

  private PreviewViewer(ScaledImageViewer viewer) {
    super(viewer);
    this.viewer = viewer;
    addButton("Close", "doClose");
  }

  public void setImages(Vector images) {
    pages = images;
    numPages = images.size();
    setPage(0);
  }

  /** From a zip of PNGs. */
  public void setImages(File zip) {
    Vector<byte[]> files = new Vector<>();
    try (ZipInputStream in = new ZipInputStream(zip.toReadableStream())) {
      byte[] buffer = new byte[8192];
      while (in.getNextEntry() != null) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        for (int count; (count = in.read(buffer)) > 0; ) png.write(buffer, 0, count);
        files.add(png.toByteArray());
      }
    } catch (IOException failure) {
      throw new PrintingException("The preview " + zip + " cannot be read", failure);
    }
    setImages(files);
  }

  /** From 0. */
  public void setPage(int index) {
    turnTo(index);
  }

  protected ImageData getPage(int index) {
    Object page = pages.get(index);
    return page instanceof byte[]
      ? new Picture(new FormattedDataSource().set(new ByteArray((byte[]) page)), 0)
      : (ImageData) page;
  }

  public void doClose_action(Editor editor) {
    exit(IDOK);
  }

  boolean showPage(int index) {
    viewer.source = getPage(index);
    return viewer.source != null;
  }
}
