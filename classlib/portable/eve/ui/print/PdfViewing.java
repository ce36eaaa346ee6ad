package eve.ui.print;

import eve.fx.print.PdfPrinter;
import eve.io.File;
import eve.ui.Form;
import eve.ui.filechooser.FileChooser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;

/** Shows a document as a PDF in the system's viewer or, where there is none, lets the user save it. */
final class PdfViewing {

  /** A viewer that is still running after this long has opened the file. */
  private static final int START_MILLIS = 1500;

  private PdfViewing() {}

  /** A printer into a new file. The folder may be null. */
  static PdfPrinter printerIn(File folder) throws IOException {
    java.io.File temporary = java.io.File.createTempFile(
      "preview",
      ".pdf",
      folder == null ? null : new java.io.File(folder.getFullPath())
    );
    temporary.deleteOnExit();
    PdfPrinter printer = new PdfPrinter();
    printer.outputFile = new File(temporary.getAbsolutePath());
    return printer;
  }

  /** The name and the folder to offer for saving may be null. */
  static void show(File pdf, String name, File folder) throws IOException {
    if (opensInViewer(pdf.getFullPath())) return;
    File offered = (folder == null ? new File(System.getProperty("user.dir")) : folder).getChild(
      name == null ? "Document.pdf" : name
    );
    FileChooser chooser = new FileChooser(FileChooser.SAVE, offered.getFullPath());
    chooser.title = "Save PDF";
    if (chooser.execute() == Form.IDCANCEL) return;
    try (InputStream in = pdf.toReadableStream(); OutputStream out = chooser.getChosenFile().toWritableStream(false)) {
      byte[] buffer = new byte[8192];
      for (int count; (count = in.read(buffer)) > 0; ) out.write(buffer, 0, count);
    }
  }

  private static boolean opensInViewer(String path) {
    String system = System.getProperty("os.name");
    String[] command = system.startsWith("Windows")
      ? new String[] { "rundll32", "url.dll,FileProtocolHandler", path.replace('/', '\\') }
      : new String[] { system.startsWith("Mac") ? "open" : "xdg-open", path };
    try {
      Process viewer = new ProcessBuilder(command).start();
      return !viewer.waitFor(START_MILLIS, TimeUnit.MILLISECONDS) || viewer.exitValue() == 0;
    } catch (IOException | InterruptedException none) {
      return false;
    }
  }
}
