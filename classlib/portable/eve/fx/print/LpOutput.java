package eve.fx.print;

import eve.sys.Handle;
import evemaker.print.Lp;
import evemaker.print.Ticket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Makes a PDF, and gives it to lp once it is whole. */
final class LpOutput extends PdfPrinter {

  private final Ticket ticket;
  private final ByteArrayOutputStream pdf = new ByteArrayOutputStream();

  LpOutput(Ticket ticket) {
    this.ticket = ticket;
    outputStream = pdf;
  }

  protected boolean endPrinting(Handle handle) {
    if (!super.endPrinting(handle)) return false;
    try {
      if (isWhole) Lp.submit(ticket, pdf.toByteArray());
      return true;
    } catch (IOException failure) {
      return failed(handle, failure);
    }
  }
}
