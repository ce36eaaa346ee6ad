package evemaker.sound;

import java.io.IOException;

/** The sound device on our VM. on-jvm has a class of the same name. */
public final class LocalSpeaker implements Speaker {

  private final Object device;

  public LocalSpeaker(int framesPerSecond, int channels, int bits) throws IOException {
    device = open(framesPerSecond, channels, bits);
  }

  public int room() throws IOException {
    return room(device);
  }

  public void write(byte[] samples, int length) throws IOException {
    write(device, samples, length);
  }

  public int queued() throws IOException {
    return queued(device);
  }

  public void setPaused(boolean isPaused) throws IOException {
    setPaused(device, isPaused);
  }

  public void discard() throws IOException {
    discard(device);
  }

  public void close() {
    close(device);
  }

  private static native Object open(int framesPerSecond, int channels, int bits) throws IOException;

  private static native int room(Object device) throws IOException;

  private static native void write(Object device, byte[] samples, int length) throws IOException;

  private static native int queued(Object device) throws IOException;

  private static native void setPaused(Object device, boolean isPaused) throws IOException;

  private static native void discard(Object device) throws IOException;

  private static native void close(Object device);
}
