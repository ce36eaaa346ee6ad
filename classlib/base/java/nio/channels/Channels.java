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
import java.util.Objects;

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
        return length == 0 ? 0 : channel.read(ByteBuffer.wrap(bytes, offset, length));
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
        while (source.hasRemaining()) channel.write(source);
      }

      public void close() throws IOException {
        channel.close();
      }
    };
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
      byte[] bytes = new byte[target.remaining()];
      int count = stream().read(bytes);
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
}
