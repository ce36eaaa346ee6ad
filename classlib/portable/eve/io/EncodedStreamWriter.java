package eve.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UnsupportedEncodingException;
import java.io.Writer;

/** Writes text through a codec that is given or named. */
public class EncodedStreamWriter extends Writer {

  private final TextCodec codec;
  private final OutputStream out;

  public EncodedStreamWriter(OutputStream out) {
    this(out, (TextCodec) null);
  }

  public EncodedStreamWriter(OutputStream out, String encoding) throws UnsupportedEncodingException {
    this(out, Io.getCodec(encoding, false));
  }

  public EncodedStreamWriter(OutputStream out, TextCodec codec) {
    this.codec = codec == null ? Io.getDefaultCodec() : codec;
    this.out = out;
  }

  public TextCodec getCodec() {
    return codec;
  }

  public void write(char[] chars, int start, int length) throws IOException {
    out.write(codec.encodeText(chars, start, length, false, null).toBytes());
  }

  public void flush() throws IOException {
    out.flush();
  }

  public void close() throws IOException {
    try (OutputStream closing = out) {
      closing.write(codec.encodeText(new char[0], 0, 0, true, null).toBytes());
    }
  }
}
