package eve.io;

import eve.io.FileClipboard.FileClipboardSource;
import eve.sys.Handle;
import eve.sys.Task;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/** Copies, moves or deletes a clipboard's files. Nothing is removed until its copy is whole. */
final class FileOperation extends Task {

  final Handle currentFile = new Handle();

  private final FileClipboard clipboard;
  private final FileClipboardSource source;
  private final File folder;
  private final String[] names;
  private final boolean moves;
  /** Null to delete. */
  private final File destination;
  /** Whether files that are in the way are replaced, or folders deleted with their contents. */
  private final boolean forces;
  private int stage;

  FileOperation(FileClipboard clipboard, File destination, boolean forces) {
    this.clipboard = clipboard;
    this.destination = destination;
    this.forces = forces;
    source = clipboard.source;
    folder = clipboard.sourceDir;
    names = clipboard.hasFiles() ? clipboard.sourceFiles : new String[0];
    moves = clipboard.isCut;
  }

  static File realOf(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException unresolved) {
      return file;
    }
  }

  protected void doRun() {
    for (int i = 0; i < names.length && !shouldStop; i++) {
      File file = folder.getChild(names[i]);
      doing = names[i];
      setProgress((float) i / names.length);
      try {
        if (destination == null) {
          remove(file, forces);
        } else {
          transfer(file, destination.getChild(names[i]));
        }
      } catch (IOException failure) {
        if (
          shouldStop || (source != null && source.continueAfterError(file, failure, stage, i + 1 < names.length))
        ) continue;
        fail(failure);
        return;
      }
    }
    if (moves || destination == null) clipboard.taken();
    setFlags(shouldStop ? Aborted : Success, 0);
  }

  protected void complete() {
    currentFile.set(check());
  }

  private void transfer(File from, File to) throws IOException {
    if (moves && !to.exists() && from.isSameFileSystem(to) && from.move(to)) return;
    copy(from, to);
    if (moves) remove(from, true);
  }

  private static String[] namesIn(File directory) throws IOException {
    String[] found = directory.list(null, File.LIST_DONT_SORT);
    if (found == null) throw new IOException(directory.getFullPath() + " cannot be listed.");
    return found;
  }

  private void copy(File from, File to) throws IOException {
    stage = FileClipboardSource.ERROR_COULD_NOT_CREATE_DESTINATION;
    if (to.exists() && (!forces || from.isDirectory() != to.isDirectory())) throw new IOException(
      to.getFullPath() + " is already there."
    );
    if (!from.isDirectory()) {
      copyContent(from, to);
      return;
    }
    if (from.isSymbolicLink()) throw new IOException(from.getFullPath() + " is a link to a folder, and is not copied.");
    if (!to.isDirectory() && !to.createDir()) throw new IOException(to.getFullPath() + " cannot be made.");
    for (String name : namesIn(from)) copy(from.getChild(name), to.getChild(name));
  }

  /** Through a file beside the destination, so that a failure leaves what was there. */
  private void copyContent(File from, File to) throws IOException {
    File partial = to.getParentFile().getChild(to.getFileExt() + "." + System.nanoTime() + ".part");
    currentFile.doing = from.getFileExt();
    stage = FileClipboardSource.ERROR_COULD_NOT_READ_SOURCE;
    try (InputStream in = from.toReadableStream()) {
      stage = FileClipboardSource.ERROR_COULD_NOT_CREATE_DESTINATION;
      try (OutputStream out = partial.toWritableStream(false)) {
        byte[] buffer = new byte[1 << 16];
        float length = Math.max(1, from.getLength());
        long done = 0;
        for (int count; (count = in.read(buffer)) > 0; currentFile.setProgress((done += count) / length)) {
          if (shouldStop) throw new InterruptedIOException();
          out.write(buffer, 0, count);
        }
      }
      partial.setLastModified(from.lastModified());
      if (!partial.move(to) && !(to.delete() && partial.move(to))) throw new IOException(
        to.getFullPath() + " cannot be replaced."
      );
    } finally {
      if (partial.exists()) partial.delete();
    }
  }

  /** A link goes, and what it leads to stays. */
  private void remove(File file, boolean withContents) throws IOException {
    stage = FileClipboardSource.ERROR_COULD_NOT_REMOVE_SOURCE;
    if (withContents && file.isDirectory() && !file.isSymbolicLink()) {
      for (String name : namesIn(file)) remove(file.getChild(name), true);
    }
    if (!file.delete()) throw new IOException(file.getFullPath() + " cannot be deleted.");
  }
}
