package eve.io.block;

import java.io.IOException;

/** A block is larger than the streams' limit. */
public class BlockTooBigException extends IOException {

  public BlockTooBigException(int size) {
    this("Block size too large: " + size, size);
  }

  public BlockTooBigException(String message, int size) {
    super(message);
  }
}
