package evemaker.print;

import java.io.IOException;

/** A job of pages in pixels, for Windows or a browser, on our VM. on-jvm has a class of the same name. */
public final class LocalSpooler {

  private final Object job;

  public LocalSpooler(Ticket ticket) throws IOException {
    job = start(ticket.printer, ticket.title, ticket.paper, ticket.duplex, ticket.color, ticket.quality);
  }

  public static native String[] printers();

  /** Null if there is none. */
  public static native String defaultPrinter();

  /** The page's size is in points. */
  public void addPage(int[] rgb, int pixelsAcross, double width, double height) throws IOException {
    addPage(job, rgb, pixelsAcross, width, height);
  }

  public void end(boolean prints) throws IOException {
    end(job, prints);
  }

  private static native Object start(String printer, String title, int paper, int duplex, int color, int quality)
    throws IOException;

  private static native void addPage(Object job, int[] rgb, int pixelsAcross, double width, double height)
    throws IOException;

  private static native void end(Object job, boolean prints) throws IOException;
}
