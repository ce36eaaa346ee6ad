package evemaker.print;

import java.awt.image.BufferedImage;
import java.awt.print.Book;
import java.awt.print.PageFormat;
import java.awt.print.Paper;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterIOException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.attribute.Attribute;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.Chromaticity;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.PrintQuality;
import javax.print.attribute.standard.Sides;

/** A job of pages in pixels, for Windows, on a standard JVM. on-vm has a class of the same name. */
public final class LocalSpooler {

  private static final Attribute[] MEDIA = { MediaSizeName.NA_LETTER, MediaSizeName.NA_LEGAL, MediaSizeName.ISO_A4 };
  private static final Attribute[] SIDES = { Sides.ONE_SIDED, Sides.TWO_SIDED_SHORT_EDGE, Sides.TWO_SIDED_LONG_EDGE };
  private static final Attribute[] COLORS = { Chromaticity.MONOCHROME, Chromaticity.COLOR };
  private static final Attribute[] QUALITIES = { PrintQuality.DRAFT, PrintQuality.NORMAL, PrintQuality.HIGH };

  private final PrinterJob job = PrinterJob.getPrinterJob();
  private final PrintRequestAttributeSet attributes = new HashPrintRequestAttributeSet();
  private final Book book = new Book();

  public LocalSpooler(Ticket ticket) throws IOException {
    PrintService chosen = ticket.printer == null ? PrintServiceLookup.lookupDefaultPrintService() : null;
    for (PrintService service : PrinterJob.lookupPrintServices())
      if (service.getName().equals(ticket.printer)) chosen = service;
    if (chosen == null) throw new IOException(
      "Cannot print: there is no " + (ticket.printer == null ? "default printer" : "printer " + ticket.printer)
    );
    try {
      job.setPrintService(chosen);
    } catch (PrinterException refusal) {
      throw new IOException("Cannot print: " + refusal.getMessage(), refusal);
    }
    job.setJobName(ticket.title);
    choose(MEDIA, ticket.paper, 1);
    choose(SIDES, ticket.duplex, 1);
    choose(COLORS, ticket.color, 2);
    choose(QUALITIES, ticket.quality, 3);
  }

  public static String[] printers() {
    return Arrays.stream(PrinterJob.lookupPrintServices())
      .map(PrintService::getName)
      .toArray(String[]::new);
  }

  /** Null if there is none. */
  public static String defaultPrinter() {
    PrintService service = PrintServiceLookup.lookupDefaultPrintService();
    return service == null ? null : service.getName();
  }

  /** The page's size is in points. Java asks for the pages only at the end, so they wait as PNGs. */
  public void addPage(int[] rgb, int pixelsAcross, double width, double height) throws IOException {
    BufferedImage image = new BufferedImage(pixelsAcross, rgb.length / pixelsAcross, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, pixelsAcross, image.getHeight(), rgb, 0, pixelsAcross);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    Paper paper = new Paper();
    paper.setSize(width, height);
    paper.setImageableArea(0, 0, width, height);
    PageFormat format = new PageFormat();
    format.setPaper(paper);
    book.append((g, given, index) -> {
      try {
        g.drawImage(ImageIO.read(new ByteArrayInputStream(png.toByteArray())), 0, 0, (int) width, (int) height, null);
        return Printable.PAGE_EXISTS;
      } catch (IOException failure) {
        throw new PrinterIOException(failure);
      }
    }, format);
  }

  public void end(boolean prints) throws IOException {
    job.setPageable(book);
    try {
      if (prints) job.print(attributes);
    } catch (PrinterException failure) {
      throw new IOException("Cannot print: " + failure.getMessage(), failure);
    }
  }

  private void choose(Attribute[] choices, int value, int valuesForEach) {
    if (value >= 0 && value / valuesForEach < choices.length) attributes.add(choices[value / valuesForEach]);
  }
}
