package eve.io;

import eve.sys.Handle;
import eve.util.ByteArray;
import evemaker.support.IoTask;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;

/** Copies streams, reporting to a handle; the methods that return a handle work on a new thread. */
public final class StreamUtils {

  public static final int CLOSE_INPUT = 0x10000000;
  public static final int CLOSE_OUTPUT = 0x20000000;
  public static final int DONT_CLOSE_IF_ABORTED = 0x80000000;
  public static final int DONT_STOP_AFTER_KNOWN_SIZE = 0x40000000;

  private static final int CHUNK = 8192;

  private StreamUtils() {}

  public static void readFully(InputStream in, byte[] bytes) throws IOException {
    readFully(in, bytes, 0, bytes.length);
  }

  public static void readFully(InputStream in, byte[] bytes, int start, int length) throws IOException {
    new DataInputStream(in).readFully(bytes, start, length);
  }

  public static long transfer(Handle handle, InputStream in, OutputStream out) throws IOException {
    return transfer(handle, in, out, -1, 0);
  }

  /** Gives the number of bytes copied, or -1 if the handle stopped the copy. A negative size is unknown. */
  public static long transfer(Handle handle, InputStream in, OutputStream out, long size, int options)
    throws IOException {
    byte[] chunk = new byte[CHUNK];
    return transfer(
      handle,
      limit -> {
        int count = in.read(chunk, 0, limit);
        if (count > 0) out.write(chunk, 0, count);
        return count;
      },
      in,
      out,
      size,
      options
    );
  }

  private static <Out extends Closeable & Flushable> long transfer(
    Handle handle,
    Step step,
    Closeable in,
    Out out,
    long size,
    int options
  ) throws IOException {
    long limit = size < 0 || (options & DONT_STOP_AFTER_KNOWN_SIZE) != 0 ? Long.MAX_VALUE : size;
    long done = 0;
    boolean stopped = false;
    while (done < limit && !(stopped = handle != null && handle.shouldStop)) {
      int count = step.copy((int) Math.min(CHUNK, limit - done));
      if (count < 0) break;
      done += count;
      if (handle != null) handle.setProgress(size > 0 ? (float) done / size : -1);
    }
    out.flush();
    if (stopped && (options & DONT_CLOSE_IF_ABORTED) != 0) return -1;
    if ((options & CLOSE_INPUT) != 0) in.close();
    if ((options & CLOSE_OUTPUT) != 0) out.close();
    return stopped ? -1 : done;
  }

  public static ByteArray readAllBytes(Handle handle, InputStream in, ByteArray destination) throws IOException {
    return readAllBytes(handle, in, destination, -1, 0);
  }

  public static ByteArray readAllBytes(Handle handle, InputStream in, ByteArray destination, long size, int options)
    throws IOException {
    ByteArrayRandomStream memory = new ByteArrayRandomStream(
      destination == null ? null : destination.clear(),
      RandomStream.READ_WRITE
    );
    return transfer(handle, in, memory.toOutputStream(), size, options) < 0 ? null : memory.data;
  }

  public static Handle readAllBytes(InputStream in, ByteArray destination) {
    return readAllBytes(in, destination, -1, 0);
  }

  public static Handle readAllBytes(InputStream in, ByteArray destination, long size, int options) {
    return IoTask.start(handle -> readAllBytes(handle, in, destination, size, options));
  }

  public static Handle transfer(InputStream in, OutputStream out) {
    return transfer(in, out, -1, 0);
  }

  public static Handle transfer(InputStream in, OutputStream out, boolean closeBoth) {
    return transfer(in, out, -1, closeBoth ? CLOSE_INPUT | CLOSE_OUTPUT : 0);
  }

  public static Handle transfer(InputStream in, OutputStream out, long size, int options) {
    return IoTask.start(handle -> transfer(handle, in, out, size, options));
  }

  /** As for streams, but counting characters. */
  public static long transfer(Handle handle, Reader in, Writer out, long size, int options) throws IOException {
    char[] chunk = new char[CHUNK];
    return transfer(
      handle,
      limit -> {
        int count = in.read(chunk, 0, limit);
        if (count > 0) out.write(chunk, 0, count);
        return count;
      },
      in,
      out,
      size,
      options
    );
  }

  public static Handle transfer(Reader in, Writer out) {
    return transfer(in, out, -1, 0);
  }

  public static Handle transfer(Reader in, Writer out, long size, int options) {
    return IoTask.start(handle -> transfer(handle, in, out, size, options));
  }

  /** Copies at most that much, and gives the amount or -1 at the end. */
  private interface Step {
    int copy(int limit) throws IOException;
  }
}
