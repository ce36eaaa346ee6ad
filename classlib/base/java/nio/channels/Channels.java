package java.nio.channels;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Adapters between channels and streams. */
public final class Channels {

  private Channels() {}

  public static InputStream newInputStream(ReadableByteChannel channel) {
    Objects.requireNonNull(channel, "ch");
    return new InputStream() {
      public int read() throws IOException {
        byte[] single = new byte[1];
        return read(single, 0, 1) == 1 ? single[0] & 0xff : -1;
      }

      public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : blocking(channel).read(ByteBuffer.wrap(bytes, offset, length));
      }

      public int available() throws IOException {
        if (!(channel instanceof SeekableByteChannel)) return 0;
        SeekableByteChannel file = (SeekableByteChannel) channel;
        return (int) Math.max(0, Math.min(file.size() - file.position(), Integer.MAX_VALUE));
      }

      public void close() throws IOException {
        channel.close();
      }
    };
  }

  public static OutputStream newOutputStream(WritableByteChannel channel) {
    Objects.requireNonNull(channel, "ch");
    return new OutputStream() {
      public void write(int value) throws IOException {
        write(new byte[] { (byte) value });
      }

      public void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer source = ByteBuffer.wrap(bytes, offset, length);
        while (source.hasRemaining()) blocking(channel).write(source);
      }

      public void close() throws IOException {
        channel.close();
      }
    };
  }

  public static InputStream newInputStream(AsynchronousByteChannel channel) {
    return newInputStream(new Waiting(channel));
  }

  public static OutputStream newOutputStream(AsynchronousByteChannel channel) {
    return newOutputStream(new Waiting(channel));
  }

  public static Reader newReader(ReadableByteChannel channel, CharsetDecoder decoder, int bufferSize) {
    return new InputStreamReader(newInputStream(channel), decoder.reset());
  }

  public static Writer newWriter(WritableByteChannel channel, CharsetEncoder encoder, int bufferSize) {
    return new OutputStreamWriter(newOutputStream(channel), encoder.reset());
  }

  private static <C extends Channel> C blocking(C channel) {
    if (!(channel instanceof SeekableByteChannel) && channel instanceof SelectableChannel) {
      if (!((SelectableChannel) channel).isBlocking()) throw new IllegalBlockingModeException();
    }
    return channel;
  }

  public static ReadableByteChannel newChannel(InputStream in) {
    return new StreamReader(in);
  }

  public static WritableByteChannel newChannel(OutputStream out) {
    return new StreamWriter(out);
  }

  public static Reader newReader(ReadableByteChannel channel, Charset charset) {
    return new InputStreamReader(newInputStream(channel), charset.newDecoder());
  }

  public static Reader newReader(ReadableByteChannel channel, String charset) {
    return newReader(channel, Charset.forName(charset));
  }

  public static Writer newWriter(WritableByteChannel channel, Charset charset) {
    return new OutputStreamWriter(newOutputStream(channel), charset.newEncoder());
  }

  public static Writer newWriter(WritableByteChannel channel, String charset) {
    return newWriter(channel, Charset.forName(charset));
  }

  private abstract static class StreamChannel<S extends Closeable> implements Channel {

    private S stream;

    StreamChannel(S stream) {
      this.stream = Objects.requireNonNull(stream);
    }

    S stream() throws ClosedChannelException {
      if (stream == null) throw new ClosedChannelException();
      return stream;
    }

    public boolean isOpen() {
      return stream != null;
    }

    public void close() throws IOException {
      if (stream != null) stream.close();
      stream = null;
    }
  }

  private static final class StreamReader extends StreamChannel<InputStream> implements ReadableByteChannel {

    StreamReader(InputStream in) {
      super(in);
    }

    public int read(ByteBuffer target) throws IOException {
      InputStream in = stream();
      if (target.isReadOnly()) throw new IllegalArgumentException();
      if (!target.hasRemaining()) return 0;
      byte[] bytes = new byte[Math.min(target.remaining(), Math.max(in.available(), 8192))];
      int count = in.read(bytes);
      if (count > 0) target.put(bytes, 0, count);
      return count;
    }
  }

  private static final class StreamWriter extends StreamChannel<OutputStream> implements WritableByteChannel {

    StreamWriter(OutputStream out) {
      super(out);
    }

    public int write(ByteBuffer source) throws IOException {
      OutputStream out = stream();
      byte[] bytes = new byte[source.remaining()];
      source.get(bytes);
      out.write(bytes);
      return bytes.length;
    }
  }

  private static final class Waiting implements ByteChannel {

    private final AsynchronousByteChannel channel;

    Waiting(AsynchronousByteChannel channel) {
      this.channel = Objects.requireNonNull(channel, "ch");
    }

    private static int await(Future<Integer> count) throws IOException {
      boolean interrupted = false;
      try {
        while (true) {
          try {
            return count.get();
          } catch (InterruptedException e) {
            interrupted = true;
          }
        }
      } catch (ExecutionException e) {
        throw new IOException(e.getCause());
      } finally {
        if (interrupted) Thread.currentThread().interrupt();
      }
    }

    public int read(ByteBuffer target) throws IOException {
      return await(channel.read(target));
    }

    public int write(ByteBuffer source) throws IOException {
      return await(channel.write(source));
    }

    public boolean isOpen() {
      return channel.isOpen();
    }

    public void close() throws IOException {
      channel.close();
    }
  }
}
