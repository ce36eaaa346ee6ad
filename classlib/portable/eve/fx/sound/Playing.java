package eve.fx.sound;

import eve.sys.Task;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/** One playing of a clip. */
final class Playing extends Task {

  private static final int BLOCKS_PER_SECOND = 25;

  private final SoundClip clip;
  private final WaveOutput chosen;
  /** What follows the source again and again, or null. */
  private final byte[] repeated;
  private final boolean staysInStep;
  private InputStream source;

  Playing(SoundClip clip, WaveOutput chosen, InputStream source, byte[] repeated, boolean staysInStep) {
    this.clip = clip;
    this.chosen = chosen;
    this.source = source;
    this.repeated = repeated;
    this.staysInStep = staysInStep;
  }

  protected void doRun() {
    try {
      WaveOutput wanted = chosen != null ? chosen : clip.getWaveOutput();
      // The system mixes outputs, and one output plays one clip at a time.
      WaveOutput output = take(wanted) ? wanted : new WaveOutput(clip.format);
      try {
        playOn(output);
      } catch (InterruptedIOException stopped) {
        // The handle says so below.
      } finally {
        if (output != wanted) output.close();
        else release(output);
      }
      if (shouldStop) setFlags(Aborted, 0);
      else succeed(null);
    } catch (IOException failure) {
      fail(failure);
    }
  }

  private void playOn(WaveOutput output) throws IOException {
    WaveFormat format = clip.format;
    int blockFrames = Math.max(format.samplesPerSecond / BLOCKS_PER_SECOND, 1);
    byte[] block = new byte[blockFrames * format.frameSize()];
    float total = repeated == null && source instanceof ByteArrayInputStream ? source.available() : 0;
    long played = 0;
    for (int length; !shouldStop && (length = fill(block)) > 0; played += length) {
      while (staysInStep && output.queuedFrames() > 2 * blockFrames) WaveOutput.rest();
      output.setVolume(volumeOf(clip.leftVolumePercent), volumeOf(clip.rightVolumePercent));
      for (int done = 0; length - done >= format.frameSize(); ) done += output.writeBlock(
        block,
        done,
        length - done,
        false
      );
      setProgress(total > 0 ? played / total : -1);
    }
    while (!shouldStop && !output.drained()) WaveOutput.rest();
    if (!shouldStop) setProgress(1);
  }

  private int fill(byte[] block) throws IOException {
    int length = 0;
    while (length < block.length) {
      int count = source.read(block, length, block.length - length);
      if (count >= 0) length += count;
      else if (repeated == null || repeated.length == 0) break;
      else source = new ByteArrayInputStream(repeated);
    }
    return length;
  }

  private static boolean take(WaveOutput output) {
    synchronized (output) {
      return !output.isTaken && (output.isTaken = true);
    }
  }

  private void release(WaveOutput output) throws IOException {
    synchronized (output) {
      output.isTaken = false;
      if (shouldStop && output.isOpen()) output.reset();
    }
  }

  private static int volumeOf(int percent) {
    return (Math.max(0, Math.min(percent, 100)) * WaveOutput.FULL_VOLUME) / 100;
  }
}
