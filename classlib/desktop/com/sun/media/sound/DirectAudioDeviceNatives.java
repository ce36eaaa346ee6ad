package com.sun.media.sound;

import evemaker.sound.LocalSpeaker;
import evemaker.sound.Speaker;
import java.io.IOException;
import java.util.Map;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;

/** Plays the JDK's lines and clips on the host's speaker. Nothing records. */
final class DirectAudioDeviceNatives {

  /** With a shorter queue, a program that is busy for a moment would be heard to stutter. */
  private static final double LEAST_SECONDS = 0.15;

  private static final class Line {

    Speaker speaker;
    int frameSize;
    int sampleSize;
    int capacity;
  }

  private static final Map<Long, Line> LINES = new ConcurrentHashMap<>();
  private static final AtomicLong LAST_HANDLE = new AtomicLong();

  /** The JDK adds the other sign and the other order of bytes, and says so with each write. */
  static void nGetFormats(int mixer, int device, boolean plays, Vector<AudioFormat> formats) {
    for (int channels = 1; plays && channels <= 2; channels++) {
      formats.add(new AudioFormat(AudioSystem.NOT_SPECIFIED, 8, channels, false, false));
      formats.add(new AudioFormat(AudioSystem.NOT_SPECIFIED, 16, channels, true, false));
    }
  }

  static long nOpen(
    int mixer,
    int device,
    boolean plays,
    int encoding,
    float rate,
    int bits,
    int frameSize,
    int channels,
    boolean isSigned,
    boolean isBigEndian,
    int wantedCapacity
  ) throws LineUnavailableException {
    boolean isKnown = bits == 8 ? !isSigned : bits == 16 && isSigned && !isBigEndian;
    if (!plays || encoding != 0 || !isKnown || channels > 2) return 0;
    Line line = new Line();
    try {
      line.speaker = new LocalSpeaker(Math.round(rate), channels, bits);
      line.speaker.setPaused(true);
      line.capacity = Math.min(Math.max(wantedCapacity, (int) (rate * LEAST_SECONDS) * frameSize), line.speaker.room());
    } catch (IOException noDevice) {
      throw new LineUnavailableException(noDevice.getMessage());
    }
    line.frameSize = frameSize;
    line.sampleSize = bits / 8;
    long handle = LAST_HANDLE.incrementAndGet();
    LINES.put(handle, line);
    return handle;
  }

  static void nStart(long handle, boolean plays) {
    setPaused(handle, false);
  }

  static void nStop(long handle, boolean plays) {
    setPaused(handle, true);
  }

  static void nClose(long handle, boolean plays) {
    Line line = LINES.remove(handle);
    if (line != null) line.speaker.close();
  }

  /** Returns how much fitted, or -1 if the line is closed or the device has gone. */
  static int nWrite(
    long handle,
    byte[] data,
    int offset,
    int length,
    int convertedSize,
    float leftGain,
    float rightGain
  ) {
    Line line = LINES.get(handle);
    if (line == null) return -1;
    byte[] samples = new byte[(Math.min(length, nAvailable(handle, true)) / line.frameSize) * line.frameSize];
    for (int at = 0; at < samples.length; at += line.sampleSize) {
      float gain = at % line.frameSize == 0 ? leftGain : rightGain;
      int from = offset + at;
      if (line.sampleSize == 1) {
        samples[at] = (byte) (amplified(convertedSize == 0 ? data[from] ^ -128 : data[from], gain, Byte.MAX_VALUE) +
          128);
      } else {
        int high = convertedSize == 0 ? 1 : 0;
        int sample = amplified((data[from + high] << 8) | (data[from + 1 - high] & 0xff), gain, Short.MAX_VALUE);
        samples[at] = (byte) sample;
        samples[at + 1] = (byte) (sample >> 8);
      }
    }
    try {
      if (samples.length > 0) line.speaker.write(samples, samples.length);
      return samples.length;
    } catch (IOException gone) {
      return -1;
    }
  }

  static int nGetBufferSize(long handle, boolean plays) {
    Line line = LINES.get(handle);
    return line == null ? -1 : line.capacity;
  }

  static int nAvailable(long handle, boolean plays) {
    return Math.max(nGetBufferSize(handle, plays) - queued(handle), 0);
  }

  static boolean nIsStillDraining(long handle, boolean plays) {
    return queued(handle) > 0;
  }

  static void nFlush(long handle, boolean plays) {
    try {
      if (LINES.containsKey(handle)) LINES.get(handle).speaker.discard();
    } catch (IOException gone) {
      // So has what it held.
    }
  }

  static long nGetBytePosition(long handle, boolean plays, long written) {
    return written - queued(handle);
  }

  /** The position follows from what the JDK has written, and it counts that itself. */
  static void nSetBytePosition(long handle, boolean plays, long position) {}

  static boolean nRequiresServicing(long handle, boolean plays) {
    return false;
  }

  private static int amplified(int sample, float gain, int most) {
    return Math.max(Math.min((int) (sample * gain), most), -most - 1);
  }

  private static int queued(long handle) {
    try {
      return LINES.containsKey(handle) ? LINES.get(handle).speaker.queued() : 0;
    } catch (IOException gone) {
      return 0;
    }
  }

  private static void setPaused(long handle, boolean isPaused) {
    try {
      if (LINES.containsKey(handle)) LINES.get(handle).speaker.setPaused(isPaused);
    } catch (IOException gone) {
      // The next write says so.
    }
  }
}
