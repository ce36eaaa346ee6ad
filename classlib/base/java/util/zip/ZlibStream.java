package java.util.zip;

import evemaker.internal.Bounds;
import java.nio.ByteBuffer;

/** One zlib stream of the host, with its pending input and totals. */
final class ZlibStream {

  static final int END = 1;
  static final int NEEDS_DICTIONARY = 2;
  static final int DATA_ERROR = -3;
  private static boolean loaded;

  private final boolean deflating;
  private Object handle;
  private byte[] input = new byte[0];
  private ByteBuffer inputBuffer;
  /** The offset and length of the input, then of the output. */
  private final int[] window = new int[4];
  long totalIn;
  long totalOut;
  int status;
  boolean finished;

  ZlibStream(boolean deflating, int level, boolean raw) {
    if (!loaded) load();
    loaded = true;
    this.deflating = deflating;
    handle = deflating ? newDeflater(level, 0, raw) : newInflater(raw);
  }

  private Object handle() {
    if (handle == null) throw new NullPointerException((deflating ? "Deflater" : "Inflater") + " has been closed");
    return handle;
  }

  void setInput(byte[] bytes, int offset, int length) {
    Bounds.checkArray(bytes.length, offset, length);
    input = bytes;
    inputBuffer = null;
    window[0] = offset;
    window[1] = length;
  }

  void setInput(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    setInput(bytes, 0, bytes.length);
    inputBuffer = buffer;
  }

  int remaining() {
    return window[1];
  }

  int run(byte[] output, int offset, int length, int flush) {
    Bounds.checkArray(output.length, offset, length);
    int offered = window[1];
    window[2] = offset;
    window[3] = length;
    status = step(handle(), deflating, input, output, window, flush);
    int consumed = offered - window[1];
    window[0] += consumed;
    if (inputBuffer != null) inputBuffer.position(inputBuffer.position() + consumed);
    totalIn += consumed;
    totalOut += length - window[3];
    finished |= status == END;
    return length - window[3];
  }

  void setDictionary(byte[] bytes, int offset, int length) {
    Bounds.checkArray(bytes.length, offset, length);
    useDictionary(handle(), deflating, bytes, offset, length);
    status = 0;
  }

  void tune(int level, int strategy) {
    setParameters(handle(), level, strategy);
  }

  int adler() {
    return adlerOf(handle());
  }

  String message() {
    return messageOf(handle());
  }

  void reset() {
    restart(handle(), deflating);
    setInput(input, 0, 0);
    totalIn = 0;
    totalOut = 0;
    status = 0;
    finished = false;
  }

  void end() {
    handle = null;
  }

  private static native void load();

  private static native Object newDeflater(int level, int strategy, boolean raw);

  private static native Object newInflater(boolean raw);

  private static native void setParameters(Object stream, int level, int strategy);

  private static native void restart(Object stream, boolean deflating);

  private static native void useDictionary(Object stream, boolean deflating, byte[] bytes, int offset, int length);

  private static native int adlerOf(Object stream);

  private static native String messageOf(Object stream);

  private static native int step(
    Object stream,
    boolean deflating,
    byte[] input,
    byte[] output,
    int[] window,
    int flush
  );
}
