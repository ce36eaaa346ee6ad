package eve.ui.filechooser;

import eve.io.File;
import eve.io.StreamUtils;
import eve.ui.Application;
import eve.ui.Gui;
import eve.ui.ReportException;
import eve.util.ByteArray;
import eve.util.FormattedDataSource;
import eve.zipfile.ZipFile;
import java.io.IOException;
import java.io.InputStream;

/** Shows what a zip holds, in a file chooser: a file, the input stream, or one that the user picks. */
public class ZipFileBrowser implements Runnable {

  /** Whether run waits for the chooser to close. */
  public boolean doExec = true;
  public boolean exitSystemOnClose;
  public FileChooserDemo fcd;
  public InputStream inputStream;
  public String streamName;

  public ZipFileBrowser() {}

  /** The zip starts at the offset, which its own directory says too. */
  public ZipFileBrowser(File zip, boolean withTree, long offset) throws IOException {
    fcd = FileStoreBrowser.settingsFor(new ZipFile(zip), withTree);
  }

  public static void main(String[] arguments) throws IOException {
    Application.startApplication(arguments);
    (arguments.length == 0 ? new ZipFileBrowser() : new ZipFileBrowser(File.getNewFile(arguments[0]), true, 0)).run();
    Application.exit(0);
  }

  /** Null if the user cancels. */
  private ZipFile open() throws IOException {
    if (inputStream != null) {
      ByteArray content = StreamUtils.readAllBytes(null, inputStream, null);
      return new ZipFile(new FormattedDataSource().set(content).getRandomStream(), streamName);
    }
    File chosen = Gui.chooseFile(false, "Open Zip", null, "*.zip;*.jar - Zip files");
    return chosen == null ? null : new ZipFile(chosen);
  }

  public void doRun() {
    try {
      ZipFile zip = fcd == null ? open() : null;
      if (zip != null) fcd = FileStoreBrowser.settingsFor(zip, true);
      if (fcd != null) fcd.runDemo(doExec || exitSystemOnClose);
    } catch (IOException unreadable) {
      new ReportException(unreadable).execute();
    }
    if (exitSystemOnClose) Application.exit(0);
  }

  public void run() {
    doRun();
  }
}
