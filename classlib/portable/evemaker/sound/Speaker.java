package evemaker.sound;

import java.io.IOException;

/** An open sound device, for unsigned bytes or little-endian signed shorts. Nothing waits, and lengths are in bytes. */
public interface Speaker {
  /** How much can be written now. */
  int room() throws IOException;

  /** No more than there is room for. */
  void write(byte[] samples, int length) throws IOException;

  /** How much has been written and not yet heard. */
  int queued() throws IOException;

  void setPaused(boolean isPaused) throws IOException;

  /** Forgets what is queued. */
  void discard() throws IOException;

  void close();
}
