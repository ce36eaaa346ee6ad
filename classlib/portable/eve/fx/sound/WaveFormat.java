package eve.fx.sound;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** How samples are laid out. A frame is one sample of each channel. */
public class WaveFormat {

  static final int PCM = 1;
  private static final int EXTENSIBLE = 0xfffe;
  private static final long MICROSECONDS = 1_000_000;

  public int format = PCM;
  public int numChannels = 2;
  public int samplesPerSecond = 22050;
  public int bitsPerSample = 16;
  public int blockAlignment = 4;
  public boolean signed = true;
  public boolean bigEndian;
  /** The most frames that an output queues, or 0 for as many as the device takes. */
  public int bufferSizeInFrames;
  /** The most frames that an output gives the device at once, or 0 for any number. */
  public int periodSizeInFrames;

  public WaveFormat() {}

  public WaveFormat setForPCM(boolean isStereo, int framesPerSecond, boolean has16Bits) {
    return set(PCM, isStereo ? 2 : 1, framesPerSecond, has16Bits ? 16 : 8);
  }

  /** Reads a WAV file up to its first sample, and returns the number of frames. */
  public int readFrom(InputStream source) throws IOException, IllegalArgumentException {
    DataInputStream in = new DataInputStream(source);
    boolean isRiff = nameFrom(in).equals("RIFF");
    in.readInt();
    if (!isRiff || !nameFrom(in).equals("WAVE")) throw new IllegalArgumentException("This is not a WAV file");
    boolean hasFormat = false;
    while (true) {
      String name = nameFrom(in);
      long length = Integer.reverseBytes(in.readInt()) & 0xffffffffL;
      if (name.equals("data")) {
        if (!hasFormat || frameSize() <= 0) throw new IllegalArgumentException(
          "This WAV file does not give its format"
        );
        return (int) Math.min(length / frameSize(), Integer.MAX_VALUE);
      }
      long rest = length + (length & 1);
      if (name.equals("fmt ") && length >= 16) {
        byte[] fields = new byte[(int) Math.min(length, 26)];
        in.readFully(fields);
        int tag = u2(fields, 0) == EXTENSIBLE && fields.length == 26 ? u2(fields, 24) : u2(fields, 0);
        set(tag, u2(fields, 2), u2(fields, 4) | (u2(fields, 6) << 16), u2(fields, 14));
        hasFormat = true;
        rest -= fields.length;
      }
      for (; rest > 0; rest--) in.readByte();
    }
  }

  public int frameSize() {
    return numChannels * ((bitsPerSample + 7) / 8);
  }

  public int getBytesPerSecond() {
    return samplesPerSecond * frameSize();
  }

  public long countBytes(long frames) {
    return frames * frameSize();
  }

  public long countFramesForBytes(long bytes) {
    return bytes / frameSize();
  }

  public long countFramesForMicroseconds(long microseconds) {
    return (microseconds * samplesPerSecond) / MICROSECONDS;
  }

  public long countMicroseconds(long frames) {
    return (frames * MICROSECONDS) / samplesPerSecond;
  }

  public boolean equals(Object other) {
    if (!(other instanceof WaveFormat)) return false;
    WaveFormat that = (WaveFormat) other;
    return toString().equals(that.toString()) && signed == that.signed && bigEndian == that.bigEndian;
  }

  public int hashCode() {
    return toString().hashCode();
  }

  public String toString() {
    return (
      format +
      ", " +
      numChannels +
      ", " +
      samplesPerSecond +
      ", " +
      getBytesPerSecond() +
      ", " +
      bitsPerSample +
      ", " +
      blockAlignment
    );
  }

  private WaveFormat set(int tag, int channels, int framesPerSecond, int bits) {
    format = tag;
    numChannels = channels;
    samplesPerSecond = framesPerSecond;
    bitsPerSample = bits;
    blockAlignment = frameSize();
    signed = bits > 8;
    bigEndian = false;
    return this;
  }

  private static String nameFrom(DataInputStream in) throws IOException {
    byte[] name = new byte[4];
    in.readFully(name);
    return new String(name, "ISO-8859-1");
  }

  private static int u2(byte[] bytes, int at) {
    return (bytes[at] & 0xff) | ((bytes[at + 1] & 0xff) << 8);
  }
}
