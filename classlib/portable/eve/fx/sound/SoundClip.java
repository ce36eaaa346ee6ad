package eve.fx.sound;

import eve.sys.Handle;
import eve.util.FormattedDataSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Hashtable;

/** A sound that can be played, as from a WAV file. Clips that play at the same time are heard together. */
public class SoundClip {

  private static final Hashtable<WaveFormat, WaveOutput> SHARED_OUTPUTS = new Hashtable<>();

  public WaveFormat format;
  public int leftVolumePercent = 100;
  public int rightVolumePercent = 100;

  private byte[] samples;
  /** Where the samples are until they have been read. */
  private InputStream unread;
  private long unreadLimit = Long.MAX_VALUE;
  private InputStream rest;
  private WaveOutput output;
  private boolean ownsOutput;

  /** A resource or a file. */
  public SoundClip(String name) throws IOException {
    this(new FormattedDataSource().set(name));
  }

  public SoundClip(FormattedDataSource wav) throws IOException {
    format = new WaveFormat();
    unread = wav.getInputStream();
    unreadLimit = format.countBytes(format.readFrom(unread));
    readIntoMemory();
  }

  /** The stream holds only samples. It is played as it is read, once, unless it is read into memory first. */
  public SoundClip(WaveFormat format, InputStream samples) throws IOException {
    this.format = format;
    rest = unread = samples;
  }

  public SoundClip(WaveFormat format, byte[] samples, int offset, int length) {
    this.format = format;
    this.samples = Arrays.copyOfRange(samples, offset, offset + length);
    rest = new ByteArrayInputStream(this.samples);
  }

  /** By their formats. */
  public static Hashtable getOpenWaveOutputs() {
    return SHARED_OUTPUTS;
  }

  /** The one that clips of this format share. */
  public static WaveOutput getWaveOutputFor(WaveFormat format) throws IOException {
    synchronized (SHARED_OUTPUTS) {
      WaveOutput shared = SHARED_OUTPUTS.get(format);
      if (shared == null || !shared.isOpen()) SHARED_OUTPUTS.put(format, (shared = new WaveOutput(format)));
      return shared;
    }
  }

  public synchronized WaveOutput getWaveOutput() throws IOException {
    return output != null ? output : getWaveOutputFor(format);
  }

  public synchronized void setWaveOutput(WaveOutput chosen) {
    try {
      if (ownsOutput && chosen != output) output.close();
    } catch (IOException alreadyGone) {
      // It is of no more use either way.
    }
    ownsOutput = false;
    output = chosen;
  }

  /** Opens the device now, so that playing starts at once. */
  public void reserveSharedOutput() throws IOException {
    setWaveOutput(getWaveOutputFor(format));
  }

  public synchronized WaveOutput reserveExclusiveOutput() throws IOException {
    if (!ownsOutput) setWaveOutput(new WaveOutput(format));
    ownsOutput = true;
    return output;
  }

  public synchronized void readIntoMemory() throws IOException {
    if (samples != null) return;
    if (unread == null) throw new IOException("The SoundClip has been freed");
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    try (InputStream in = unread) {
      for (
        int count;
        all.size() < unreadLimit &&
        (count = in.read(buffer, 0, (int) Math.min(buffer.length, unreadLimit - all.size()))) > 0;

      ) all.write(buffer, 0, count);
    }
    samples = all.toByteArray();
    unread = null;
    resetToStart();
  }

  public synchronized long countFrames() throws IOException {
    readIntoMemory();
    return format.countFramesForBytes(samples.length);
  }

  /** The samples from the current frame on. Reading them moves that. */
  public synchronized InputStream getRawBytes() {
    return rest;
  }

  public void resetToStart() throws IOException {
    resetToFrame(0);
  }

  /** Returns the frame that it is at. */
  public synchronized long resetToFrame(long frame) throws IOException {
    long reached = Math.max(0, Math.min(frame, countFrames()));
    int start = (int) format.countBytes(reached);
    rest = new ByteArrayInputStream(samples, start, samples.length - start);
    return reached;
  }

  public Handle play() {
    return play(false, false);
  }

  public Handle play(boolean staysInStep, boolean repeats) {
    return play(null, staysInStep, repeats);
  }

  /**
   * Plays from the current frame, on a thread of its own. The handle succeeds when all has been heard, and stops the
   * sound if it is stopped. `staysInStep` queues as little as will play smoothly.
   */
  public synchronized Handle play(WaveOutput chosen, boolean staysInStep, boolean repeats) {
    try {
      if (rest == null) throw new IOException("The SoundClip has been freed");
      if (repeats) readIntoMemory();
      InputStream source = rest;
      // So that it can be started again while it still plays.
      if (samples != null) resetToStart();
      return new Playing(this, chosen, source, repeats ? samples : null, staysInStep).start();
    } catch (IOException failure) {
      return new Handle(failure);
    }
  }

  public synchronized void free() {
    setWaveOutput(null);
    samples = null;
    rest = unread = null;
  }
}
