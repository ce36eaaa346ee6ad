package java.io;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.FileLockInterruptionException;
import java.nio.channels.OverlappingFileLockException;
import java.util.ArrayList;
import java.util.List;

/** A lock on part of a file. The system keeps processes apart, and the list here the channels of this one. */
final class DescriptorLock extends FileLock {

  private static final int RETRY_MILLIS = 20;
  /** Held or waited for. */
  private static final List<DescriptorLock> LOCKS = new ArrayList<>();

  private final FileDescriptor descriptor;
  private final String identity;
  private boolean held;

  DescriptorLock(FileChannel channel, FileDescriptor descriptor, long position, long size, boolean shared)
    throws IOException {
    super(channel, position, size, shared);
    this.descriptor = descriptor;
    identity = descriptor.identity();
  }

  /** Null if another process is in the way and the caller does not wait. */
  FileLock acquire(boolean waits) throws IOException {
    synchronized (LOCKS) {
      for (DescriptorLock other : LOCKS) {
        if (other.identity.equals(identity) && other.overlaps(position(), size())) {
          throw new OverlappingFileLockException();
        }
      }
      LOCKS.add(this);
    }
    try {
      int kind = isShared() ? FileDescriptor.SHARED_LOCK : FileDescriptor.EXCLUSIVE_LOCK;
      // To wait in the system would stop every thread.
      while (!(held = descriptor.lock(kind, position(), size())) && waits) {
        Thread.sleep(RETRY_MILLIS);
        if (!channel().isOpen()) throw new AsynchronousCloseException();
      }
      return held ? this : null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      channel().close();
      throw new FileLockInterruptionException();
    } finally {
      if (!held) forget();
    }
  }

  static void releaseAll(FileChannel channel) throws IOException {
    synchronized (LOCKS) {
      for (DescriptorLock lock : new ArrayList<>(LOCKS)) if (lock.channel() == channel) lock.unlock();
    }
  }

  private void forget() {
    synchronized (LOCKS) {
      LOCKS.remove(this);
    }
  }

  private void unlock() throws IOException {
    if (!held) return;
    held = false;
    forget();
    descriptor.lock(FileDescriptor.UNLOCKED, position(), size());
  }

  public boolean isValid() {
    return held;
  }

  public void release() throws IOException {
    if (!channel().isOpen()) throw new ClosedChannelException();
    unlock();
  }
}
