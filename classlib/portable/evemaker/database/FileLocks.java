package evemaker.database;

import eve.sys.mThread;
import java.io.IOException;
import java.io.RandomAccessFile;

/** The locks by which programs share a database. They cover bytes far past any data, since on Windows a lock also stops reading. */
final class FileLocks {

  private static final long WRITER = 1L << 40;
  /** A reader holds this to make a busy writer pause between two changes. */
  private static final long PAUSE = WRITER + 1;
  private static final int LONGEST_PAUSE_MILLIS = 10_000;
  private static final int NAP_MILLIS = 2;

  private final RandomAccessFile file;
  private boolean hasLocks = true;

  FileLocks(RandomAccessFile file) {
    this.file = file;
  }

  /** The lock lasts until the file is closed. A disk without locks counts as free. */
  boolean becomeWriter() {
    return tryLock(WRITER, false) != null || !hasLocks;
  }

  private java.nio.channels.FileLock tryLock(long position, boolean isShared) {
    try {
      return file.getChannel().tryLock(position, 1, isShared);
    } catch (java.nio.channels.OverlappingFileLockException heldByThisProgram) {
      return null;
    } catch (IOException e) {
      hasLocks = false;
      return null;
    }
  }

  /** Polls, because an interrupt during a blocking lock would close the file. Null if it gave up. */
  private java.nio.channels.FileLock awaitPause(boolean isShared) {
    for (int waited = 0; hasLocks && waited < LONGEST_PAUSE_MILLIS; waited += NAP_MILLIS) {
      java.nio.channels.FileLock lock = tryLock(PAUSE, isShared);
      if (lock != null) return lock;
      mThread.nap(NAP_MILLIS);
    }
    return null;
  }

  /** For a reader; it lasts until the file is closed. */
  void pauseWriter() {
    awaitPause(true);
  }

  void awaitReaders() throws IOException {
    java.nio.channels.FileLock lock = awaitPause(false);
    if (lock != null) lock.release();
  }
}
