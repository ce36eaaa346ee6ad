package evemaker.desktop.jpeg;

import static evemaker.desktop.jpeg.Segments.*;

import evemaker.screen.Platform;
import evemaker.screen.Surface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.imageio.IIOException;

/** Reads a JPEG's header, and has the host decode the rest. The host gets no metadata: it would turn the picture by it. */
public final class JpegDecoder {

  private static final String PROFILE_MARK = "ICC_PROFILE\0";

  public int width;
  public int height;
  public int components;
  /** Null if the image has none. */
  public byte[] profile;
  /** Those that an abbreviated image leaves out. */
  public final Segments tables = new Segments();
  /** How much readPixels took from the stream beyond the image's end. */
  public int overread;
  private Segments image;

  /** Returns false if the stream had only tables, which are kept for later images. */
  public boolean readHeader(InputStream in) throws IOException {
    int first = in.read();
    int second = in.read();
    if (first != 0xff || second != SOI) {
      throw new IIOException(String.format("Not a JPEG file: starts with 0x%02x 0x%02x", first & 0xff, second & 0xff));
    }
    image = new Segments();
    components = 0;
    ByteArrayOutputStream profileParts = new ByteArrayOutputStream();
    for (int code = 0; code != SOS; ) {
      code = nextMarker(in);
      if (code == EOI) {
        image.writeTo(tables);
        return false;
      }
      int length = ((nextByte(in) << 8) | nextByte(in)) - 2;
      byte[] content = in.readNBytes(Math.max(length, 0));
      if (content.length != length) throw endsEarly();
      if (code >= SOF0 && code <= SOF2 && length >= 6) readFrame(content);
      int start = PROFILE_MARK.length() + 2;
      if (
        code == APP2 &&
        length > start &&
        new String(content, 0, start, StandardCharsets.ISO_8859_1).startsWith(PROFILE_MARK)
      ) {
        profileParts.write(content, start, length - start);
      }
      if (code > APP0 && code != APP14) continue;
      image.begin(code, length);
      image.write(content);
    }
    if (components == 0) throw new IIOException(
      "Unsupported JPEG process: only baseline, extended and progressive ones are read"
    );
    profile = profileParts.size() > 0 && components == 3 ? profileParts.toByteArray() : null;
    return true;
  }

  /** RGB, row after row. It goes on where readHeader stopped. */
  public int[] readPixels(InputStream in) throws IOException {
    Segments whole = new Segments();
    whole.marker(SOI);
    tables.writeTo(whole);
    image.writeTo(whole);
    copyScans(in, whole);
    Surface decoded = Platform.get().decodeImage(whole.toByteArray());
    if (decoded == null || decoded.width() != width || decoded.height() != height) throw new IIOException(
      "The JPEG's data is damaged"
    );
    int[] pixels = new int[width * height];
    decoded.readPixels(pixels, 0, width, 0, 0, width, height);
    return pixels;
  }

  private void readFrame(byte[] frame) {
    height = ((frame[1] & 0xff) << 8) | (frame[2] & 0xff);
    width = ((frame[3] & 0xff) << 8) | (frame[4] & 0xff);
    components = frame[5];
  }

  private void copyScans(InputStream in, Segments whole) throws IOException {
    byte[] chunk = new byte[8192];
    overread = 0;
    for (int count, last = 0; (count = in.read(chunk)) > 0; whole.write(chunk, 0, count)) {
      for (int at = 0; at < count; last = chunk[at++]) {
        if (last != -1 || chunk[at] != (byte) EOI) continue;
        whole.write(chunk, 0, at + 1);
        overread = count - at - 1;
        return;
      }
    }
    // As in Java, a file that is cut short shows what it has.
    whole.marker(EOI);
  }

  private static int nextMarker(InputStream in) throws IOException {
    for (int last = 0, code; ; last = code) {
      code = nextByte(in);
      if (last == 0xff && code != 0xff && code != 0) return code;
    }
  }

  private static int nextByte(InputStream in) throws IOException {
    int next = in.read();
    if (next < 0) throw endsEarly();
    return next;
  }

  private static IIOException endsEarly() {
    return new IIOException("The JPEG ends within its header");
  }
}
