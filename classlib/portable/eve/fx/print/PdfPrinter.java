package eve.fx.print;

import eve.fx.gui.WindowSurface;
import eve.fx.points.IPointDocument;
import eve.fx.points.PageFormat;
import eve.fx.points.PdfMaker;
import eve.fx.points.PointFont;
import eve.fx.points.PointFontDescriptor;
import eve.fx.points.PointGraphics;
import eve.io.File;
import eve.sys.Handle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Prints into a PDF, whose text stays text and whose shapes stay shapes. */
public class PdfPrinter extends PrinterJobObject {

  public File outputFile;
  /** Is used in place of the file, if it is set. */
  public OutputStream outputStream;
  public boolean dontCloseOutputStream;

  private PdfMaker pdf;
  private PdfMaker.Page page;
  /** For the file, which keeps what it held until the document is whole. */
  private ByteArrayOutputStream content;

  public PdfPrinter() {
    outputCanChangeMediaOrientation = true;
  }

  public IPointDocument getPointDocument() {
    return pdf;
  }

  /** There is nothing to choose. */
  public Handle printDialog(WindowSurface parent) {
    return new Handle(Handle.Success, null);
  }

  protected boolean startPrinting(Handle handle, String documentName) {
    if (outputStream == null && outputFile == null) return failed(
      handle,
      new IOException("PdfPrinter needs an outputFile or an outputStream")
    );
    content = outputStream == null ? new ByteArrayOutputStream() : null;
    pdf = new PdfMaker() {
      protected PointFontDescriptor createFontDescriptor(PointFont font) {
        PointFontDescriptor managed = fonts() == null ? null : managedDescriptor(font);
        return managed == null ? super.createFontDescriptor(font) : managed;
      }
    };
    pdf.info.put("Title", textString(documentName));
    try {
      pdf.open(content == null ? outputStream : content);
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }

  protected PointGraphics newPage(Handle handle, PageFormat format) {
    try {
      page = pdf.newPage(format);
      return new PointGraphics(page.getCanvas());
    } catch (IOException failure) {
      failed(handle, failure);
      return null;
    }
  }

  protected boolean printCurrentPage(Handle handle) {
    try {
      page.finish();
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }

  protected void cancelCurrentPage(Handle handle) {
    page.cancel();
  }

  protected boolean endPrinting(Handle handle) {
    try {
      pdf.finish(!dontCloseOutputStream);
      if (content != null && isWhole) {
        try (OutputStream out = outputFile.toWritableStream(false)) {
          content.writeTo(out);
        }
      }
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    } finally {
      content = null;
    }
  }

  private PointFontDescriptor managedDescriptor(PointFont font) {
    PointFontDescriptor[] found = new PointFontDescriptor[1];
    fonts()
      .assignTo((IPointDocument) (named, descriptor) -> found[0] = descriptor)
      .get(font.getName(), font.getStyle(), font.getSize());
    return found[0];
  }

  /** In UTF-16 and hexadecimal, where no character means anything else. */
  private static String textString(String text) {
    StringBuilder hex = new StringBuilder("<FEFF");
    for (char unit : text.toCharArray()) hex.append(Integer.toHexString(0x10000 | unit).substring(1));
    return hex.append('>').toString();
  }
}
