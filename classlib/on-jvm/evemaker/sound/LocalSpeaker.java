package evemaker.sound;

import java.io.IOException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The sound device on a standard JVM. on-vm has a class of the same name. */
public final class LocalSpeaker implements Speaker {

  private final SourceDataLine line;

  public LocalSpeaker(int framesPerSecond, int channels, int bits) throws IOException {
    AudioFormat format = new AudioFormat(framesPerSecond, bits, channels, bits > 8, false);
    try {
      line = AudioSystem.getSourceDataLine(format);
      line.open(format);
    } catch (LineUnavailableException | IllegalArgumentException | LinkageError none) {
      throw new IOException("There is no sound device: " + none.getMessage(), none);
    }
    line.start();
  }

  public int room() {
    return line.available();
  }

  public void write(byte[] samples, int length) {
    line.write(samples, 0, length);
  }

  public int queued() {
    return Math.max(line.getBufferSize() - line.available(), 0);
  }

  public void setPaused(boolean isPaused) {
    if (isPaused) line.stop();
    else line.start();
  }

  public void discard() {
    line.flush();
  }

  public void close() {
    line.close();
  }
}
