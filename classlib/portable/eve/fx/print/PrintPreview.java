package eve.fx.print;

import eve.fx.gui.WindowSurface;
import eve.fx.points.PageFormat;
import eve.io.File;
import eve.io.PNGEncoder;
import eve.sys.Handle;
import eve.sys.ImageData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Vector;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Prints to images. The job's return value is a Vector of them, or the zip of PNGs that they were saved in. */
public class PrintPreview extends PrintToImages {

  public boolean previewToFile;
  /** Without one, a temporary file is made in `tempDir`. */
  public File outputFile;
  public File tempDir;

  protected ZipOutputStream out;

  private Vector images;
  private int pageCount;

  public PrintPreview() {}

  public PrintPreview(PageFormat pageSize) {
    super(pageSize);
  }

  public void setSavedOutputFile(File file) {
    outputFile = file;
    previewToFile = true;
  }

  /** Waits for the job. Null if it did not succeed, or went to a file. */
  public Vector getImages(Handle job) {
    Object result = job.waitForReturnValue();
    return job.succeeded() && result instanceof Vector ? (Vector) result : null;
  }

  /** There is nothing to choose. */
  public Handle printDialog(WindowSurface parent) {
    return new Handle(Handle.Success, null);
  }

  protected OutputStream getSavedOutputStream() throws IOException {
    if (outputFile == null) {
      java.io.File temporary = java.io.File.createTempFile(
        "preview",
        ".zip",
        tempDir == null ? null : new java.io.File(tempDir.getFullPath())
      );
      temporary.deleteOnExit();
      outputFile = new File(temporary.getPath());
    }
    return outputFile.toWritableStream(false);
  }

  protected boolean startPrinting(Handle handle, String documentName) {
    images = new Vector();
    pageCount = 0;
    try {
      out = previewToFile ? new ZipOutputStream(getSavedOutputStream()) : null;
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }

  protected boolean printFinalImage(Handle handle, ImageData image) {
    if (out == null) return images.add(image);
    try {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      new PNGEncoder().writeImage(png, image);
      String number = String.valueOf(++pageCount);
      out.putNextEntry(new ZipEntry("Page-" + "000".substring(Math.min(number.length() - 1, 3)) + number + ".png"));
      png.writeTo(out);
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }

  protected boolean endPrinting(Handle handle) {
    handle.returnValue = out == null ? images : outputFile;
    try {
      if (out != null) out.close();
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }
}
