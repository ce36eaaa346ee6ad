package eve.ui.filechooser;

import eve.io.filestore.FileStore;
import eve.sys.Handle;
import eve.ui.Application;
import java.io.IOException;

/** Shows what an archive holds, in a file chooser. */
public class FileStoreBrowser implements Runnable {

  /** Whether run waits for the chooser to close. */
  public boolean doExec = true;
  public boolean exitSystemOnClose;
  public FileChooserDemo fcd;

  public FileStoreBrowser(FileStore store, boolean withTree) throws IOException {
    fcd = settingsFor(store, withTree);
  }

  static FileChooserDemo settingsFor(FileStore store, boolean withTree) throws IOException {
    FileChooserDemo settings = new FileChooserDemo();
    settings.aFile = store.getFileSystem(new Handle());
    settings.chooserTitle = String.valueOf(store.getStoreName());
    settings.initial = "/";
    settings.asABrowser = settings.browseOnly = settings.multiSelect = true;
    settings.showTree = withTree;
    return settings;
  }

  public void doRun() {
    fcd.runDemo(doExec || exitSystemOnClose);
    if (exitSystemOnClose) Application.exit(0);
  }

  public void run() {
    doRun();
  }
}
