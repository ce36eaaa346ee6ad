package eve.fx.sound;

import evemaker.sound.LocalSpeaker;
import evemaker.sound.Speaker;
import java.io.IOException;
import java.io.InterruptedIOException;

/** Plays a stream of PCM samples. */
public class WaveOutput {

  static final int FULL_VOLUME = 0xffff;
  private static final int POLL_MILLIS = 5;

  /** Whether a clip is playing on it. */
  boolean isTaken;

  private final int channels;
  private final int sampleBytes;
  private final boolean isSigned;
  private final boolean isBigEndian;
  private final int bufferFrames;
  private final int periodFrames;
  /** A device gets one byte for each sample, or the two highest. */
  private final int deviceFrameBytes;
  private Speaker speaker;
  private int leftVolume = FULL_VOLUME;
  private int rightVolume = FULL_VOLUME;
  private long framesWritten;
  private boolean isPaused;

  /** Throws if there is no device, or the samples are not PCM. */
  public WaveOutput(WaveFormat format) throws IOException {
    channels = format.numChannels;
    sampleBytes = (format.bitsPerSample + 7) / 8;
    boolean isPlayable =
      format.format == WaveFormat.PCM && channels >= 1 && channels <= 8 && sampleBytes >= 1 && sampleBytes <= 4;
    if (!isPlayable || format.samplesPerSecond <= 0) throw new IOException(
      "Only PCM can be played, and the format is " + format
    );
    isSigned = format.signed;
    isBigEndian = format.bigEndian;
    bufferFrames = format.bufferSizeInFrames;
    periodFrames = format.periodSizeInFrames > 0 ? format.periodSizeInFrames : Integer.MAX_VALUE;
    deviceFrameBytes = channels * Math.min(sampleBytes, 2);
    speaker = new LocalSpeaker(format.samplesPerSecond, channels, sampleBytes == 1 ? 8 : 16);
  }

  public int getFrameSize() throws IOException {
    return channels * sampleBytes;
  }

  /** The bytes that can be written without waiting. */
  public synchronized int available() throws IOException {
    int frames = isPaused ? 0 : open().room() / deviceFrameBytes;
    if (bufferFrames > 0) frames = Math.max(Math.min(frames, bufferFrames - queuedFrames()), 0);
    return frames * getFrameSize();
  }

  /**
   * Writes the whole frames among the bytes, and returns how many bytes that was. It waits for room, unless the output
   * is paused. After the last block it also waits until all has been heard.
   */
  public int writeBlock(byte[] bytes, int offset, int length, boolean isLast) throws IOException {
    if (offset < 0 || length < 0 || length > bytes.length - offset) throw new IndexOutOfBoundsException();
    int whole = length - (length % getFrameSize());
    int done = 0;
    while (done < whole) {
      int count = offer(bytes, offset + done, whole - done);
      done += count;
      if (count > 0) continue;
      rest();
      if (isPaused()) return done;
    }
    if (isLast) sync();
    return done;
  }

  /** Waits until all has been heard, or the output is paused. */
  public void sync() throws IOException {
    while (!drained() && !isPaused()) rest();
  }

  public synchronized boolean drained() throws IOException {
    return queuedFrames() == 0;
  }

  /** The frames that have been heard since it was opened or reset. */
  public synchronized long getFramePosition() throws IOException {
    return Math.max(framesWritten - queuedFrames(), 0);
  }

  /** The left in the low 16 bits, and the right in the high ones. */
  public synchronized int getVolume() throws IOException {
    return (rightVolume << 16) | leftVolume;
  }

  /** Each is from 0 to 0xffff, and applies to what is written from now on. */
  public synchronized void setVolume(int left, int right) throws IOException {
    leftVolume = Math.max(0, Math.min(left, FULL_VOLUME));
    rightVolume = Math.max(0, Math.min(right, FULL_VOLUME));
  }

  public synchronized void pause() throws IOException {
    if (!isPaused) open().setPaused(true);
    isPaused = true;
  }

  public synchronized void resume() throws IOException {
    if (isPaused) open().setPaused(false);
    isPaused = false;
  }

  /** Forgets what has not been heard. */
  public synchronized void reset() throws IOException {
    open().discard();
    resume();
    framesWritten = 0;
  }

  public synchronized void close() throws IOException {
    if (speaker != null) speaker.close();
    speaker = null;
  }

  synchronized boolean isOpen() {
    return speaker != null;
  }

  synchronized int queuedFrames() throws IOException {
    return open().queued() / deviceFrameBytes;
  }

  static void rest() throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException stopped) {
      throw new InterruptedIOException();
    }
  }

  private synchronized boolean isPaused() {
    return isPaused;
  }

  private Speaker open() throws IOException {
    if (speaker == null) throw new IOException("The WaveOutput is closed");
    return speaker;
  }

  /** Writes as many bytes as fit now. */
  private synchronized int offer(byte[] bytes, int offset, int length) throws IOException {
    int frames = Math.min(Math.min(length, available()) / getFrameSize(), periodFrames);
    if (frames == 0) return 0;
    byte[] samples = new byte[frames * deviceFrameBytes];
    for (int i = 0, to = 0; i < frames * channels; i++) {
      int volume = channels == 1 ? (leftVolume + rightVolume) / 2 : i % channels == 1 ? rightVolume : leftVolume;
      int sample = (sampleAt(bytes, offset + i * sampleBytes) * volume) / FULL_VOLUME;
      if (sampleBytes > 1) samples[to++] = (byte) sample;
      samples[to++] = (byte) ((sample >> 8) + (sampleBytes > 1 ? 0 : 128));
    }
    speaker.write(samples, samples.length);
    framesWritten += frames;
    return frames * getFrameSize();
  }

  /** As a signed short. */
  private int sampleAt(byte[] bytes, int at) {
    int high = bytes[isBigEndian ? at : at + sampleBytes - 1];
    int low = sampleBytes == 1 ? 0 : bytes[isBigEndian ? at + 1 : at + sampleBytes - 2] & 0xff;
    return (short) (((isSigned ? high : high ^ 0x80) << 8) | low);
  }
}
