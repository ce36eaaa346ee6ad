package evemaker.desktop.controls;

import evemaker.desktop.window.TopPeer;
import java.awt.EventQueue;
import java.awt.FileDialog;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.peer.FileDialogPeer;
import java.io.File;
import java.io.FilenameFilter;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileFilter;
import sun.awt.AWTAccessor;

/** AWT's file dialog stays unseen, and blocks the program for a dialog of its own that holds Swing's chooser. */
public final class FileChooserPeer extends TopPeer implements FileDialogPeer {

  private final FileDialog request;
  private JDialog dialog;
  private JFileChooser chooser;

  public FileChooserPeer(FileDialog target) {
    super(target);
    request = target;
  }

  @Override
  public void setVisible(boolean visible) {
    EventQueue.invokeLater(() -> {
      if (dialog != null) dialog.dispose();
      dialog = null;
      chooser = null;
      if (visible) open();
    });
  }

  private void open() {
    chooser = new JFileChooser(
      request.getDirectory() != null ? request.getDirectory() : System.getProperty("user.dir")
    );
    chooser.setDialogType(request.getMode() == FileDialog.SAVE ? JFileChooser.SAVE_DIALOG : JFileChooser.OPEN_DIALOG);
    chooser.setMultiSelectionEnabled(request.isMultipleMode());
    setFile(request.getFile());
    setFilenameFilter(request.getFilenameFilter());
    chooser.addActionListener(event -> {
      if (!event.getActionCommand().equals(JFileChooser.APPROVE_SELECTION)) finish();
      else finish(request.isMultipleMode() ? chooser.getSelectedFiles() : new File[] { chooser.getSelectedFile() });
    });
    dialog = new JDialog(request, request.getTitle());
    dialog.addWindowListener(
      new WindowAdapter() {
        @Override
        public void windowClosing(WindowEvent event) {
          finish();
        }
      }
    );
    dialog.add(chooser);
    dialog.pack();
    dialog.setLocationRelativeTo(request.getOwner());
    dialog.setVisible(true);
  }

  private void finish(File... chosen) {
    AWTAccessor.FileDialogAccessor fields = AWTAccessor.getFileDialogAccessor();
    fields.setFiles(request, chosen);
    fields.setFile(request, chosen.length == 0 ? null : chosen[0].getName());
    fields.setDirectory(request, chosen.length == 0 ? null : chosen[0].getAbsoluteFile().getParent() + File.separator);
    request.setVisible(false);
  }

  public void setFile(String name) {
    if (chooser != null && name != null) chooser.setSelectedFile(
      new File(name).isAbsolute() ? new File(name) : new File(chooser.getCurrentDirectory(), name)
    );
  }

  public void setDirectory(String folder) {
    if (chooser != null && folder != null) chooser.setCurrentDirectory(new File(folder));
  }

  public void setFilenameFilter(FilenameFilter filter) {
    if (chooser == null || filter == null) return;
    chooser.setFileFilter(
      new FileFilter() {
        public boolean accept(File file) {
          return file.isDirectory() || filter.accept(file.getParentFile(), file.getName());
        }

        public String getDescription() {
          return request.getTitle();
        }
      }
    );
  }
}
