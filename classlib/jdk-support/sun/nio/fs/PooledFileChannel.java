package sun.nio.fs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.CompletionHandler;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** An asynchronous channel that has an ordinary one do its work on an executor. */
final class PooledFileChannel extends AsynchronousFileChannel {

  private static ExecutorService sharedPool;
  private final FileChannel file;
  private final ExecutorService executor;
  private final boolean readable;
  private final boolean writable;

  /** The executor may be null. */
  PooledFileChannel(FileChannel file, Set<? extends OpenOption> options, ExecutorService executor) {
    this.file = file;
    this.executor = executor != null ? executor : sharedPool();
    writable = options.contains(StandardOpenOption.WRITE);
    readable = !writable || options.contains(StandardOpenOption.READ);
  }

  private static synchronized ExecutorService sharedPool() {
    if (sharedPool == null) {
      sharedPool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
      });
    }
    return sharedPool;
  }

  private <V> Future<V> start(Callable<V> work) {
    CompletableFuture<V> result = new CompletableFuture<>();
    start(
      work,
      result,
      new CompletionHandler<V, CompletableFuture<V>>() {
        public void completed(V value, CompletableFuture<V> future) {
          future.complete(value);
        }

        public void failed(Throwable failure, CompletableFuture<V> future) {
          future.completeExceptionally(failure);
        }
      }
    );
    return result;
  }

  private <V, A> void start(Callable<V> work, A attachment, CompletionHandler<V, ? super A> handler) {
    Objects.requireNonNull(handler, "'handler' is null");
    executor.execute(() -> {
      V value;
      try {
        value = work.call();
      } catch (Exception e) {
        handler.failed(e, attachment);
        return;
      }
      handler.completed(value, attachment);
    });
  }

  private Callable<Integer> reading(ByteBuffer target, long position) {
    if (position < 0) throw new IllegalArgumentException("Negative position");
    if (!readable) throw new NonReadableChannelException();
    if (target.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    return () -> file.read(target, position);
  }

  private Callable<Integer> writing(ByteBuffer source, long position) {
    if (position < 0) throw new IllegalArgumentException("Negative position");
    if (!writable) throw new NonWritableChannelException();
    Objects.requireNonNull(source);
    return () -> file.write(source, position);
  }

  private Callable<FileLock> locking(long position, long size, boolean shared) {
    // The first try is made here, since the caller is to get the unchecked exceptions.
    try {
      FileLock prompt = tryLock(position, size, shared);
      return () -> prompt != null ? prompt : adopt(file.lock(position, size, shared));
    } catch (IOException e) {
      return () -> {
        throw e;
      };
    }
  }

  private FileLock adopt(FileLock lock) {
    if (lock == null) return null;
    return new FileLock(this, lock.position(), lock.size(), lock.isShared()) {
      public boolean isValid() {
        return lock.isValid();
      }

      public void release() throws IOException {
        lock.release();
      }
    };
  }

  public Future<Integer> read(ByteBuffer target, long position) {
    return start(reading(target, position));
  }

  public <A> void read(ByteBuffer target, long position, A attachment, CompletionHandler<Integer, ? super A> handler) {
    start(reading(target, position), attachment, handler);
  }

  public Future<Integer> write(ByteBuffer source, long position) {
    return start(writing(source, position));
  }

  public <A> void write(ByteBuffer source, long position, A attachment, CompletionHandler<Integer, ? super A> handler) {
    start(writing(source, position), attachment, handler);
  }

  public Future<FileLock> lock(long position, long size, boolean shared) {
    return start(locking(position, size, shared));
  }

  public <A> void lock(
    long position,
    long size,
    boolean shared,
    A attachment,
    CompletionHandler<FileLock, ? super A> handler
  ) {
    Objects.requireNonNull(handler, "'handler' is null");
    start(locking(position, size, shared), attachment, handler);
  }

  public FileLock tryLock(long position, long size, boolean shared) throws IOException {
    return adopt(file.tryLock(position, size, shared));
  }

  public long size() throws IOException {
    return file.size();
  }

  public AsynchronousFileChannel truncate(long size) throws IOException {
    file.truncate(size);
    return this;
  }

  public void force(boolean metadata) throws IOException {
    file.force(metadata);
  }

  public boolean isOpen() {
    return file.isOpen();
  }

  public void close() throws IOException {
    file.close();
  }
}
