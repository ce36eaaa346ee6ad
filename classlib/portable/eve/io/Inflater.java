package eve.io;

import java.io.StreamCorruptedException;
import java.util.zip.DataFormatException;

/** Expands what zlib compressed. */
public class Inflater {

  final java.util.zip.Inflater zlib;

  public Inflater() {
    this(false);
  }

  public Inflater(boolean withoutHeader) {
    zlib = new java.util.zip.Inflater(withoutHeader);
  }

  public int inflate(byte[] bytes) throws StreamCorruptedException {
    return inflate(bytes, 0, bytes.length);
  }

  public int inflate(byte[] bytes, int offset, int length) throws StreamCorruptedException {
    try {
      return zlib.inflate(bytes, offset, length);
    } catch (DataFormatException damaged) {
      throw new StreamCorruptedException(damaged.getMessage());
    }
  }

  public boolean needsDictionary() {
    return zlib.needsDictionary();
  }

  public int getRemaining() {
    return zlib.getRemaining();
  }

  public void setInput(byte[] bytes) {
    zlib.setInput(bytes);
  }

  public void setInput(byte[] bytes, int offset, int length) {
    zlib.setInput(bytes, offset, length);
  }

  public void setDictionary(byte[] bytes) {
    zlib.setDictionary(bytes);
  }

  public void setDictionary(byte[] bytes, int offset, int length) {
    zlib.setDictionary(bytes, offset, length);
  }

  public boolean needsInput() {
    return zlib.needsInput();
  }

  public boolean finished() {
    return zlib.finished();
  }

  public int getAdler() {
    return zlib.getAdler();
  }

  public int getTotalIn() {
    return zlib.getTotalIn();
  }

  public int getTotalOut() {
    return zlib.getTotalOut();
  }

  public long getBytesRead() {
    return zlib.getBytesRead();
  }

  public long getBytesWritten() {
    return zlib.getBytesWritten();
  }

  public void reset() {
    zlib.reset();
  }

  public void end() {
    zlib.end();
  }
}
