package eve.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;

/** Reads text through a codec that is given or named. */
public class EncodedStreamReader extends Reader {

  private final TextCodec codec;
  private final Reader in;

  public EncodedStreamReader(InputStream in) {
    this(in, (TextCodec) null);
  }

  public EncodedStreamReader(InputStream in, String encoding) throws UnsupportedEncodingException {
    this(in, Io.getCodec(encoding, false));
  }

  public EncodedStreamReader(InputStream in, TextCodec codec) {
    this.codec = codec == null ? Io.getDefaultCodec() : codec;
    this.in = new TextReader(in, this.codec);
  }

  public TextCodec getCodec() {
    return codec;
  }

  public int read(char[] chars, int start, int length) throws IOException {
    return in.read(chars, start, length);
  }

  public void close() throws IOException {
    in.close();
  }
}
