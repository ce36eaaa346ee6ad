package java.lang.invoke;

import evemaker.internal.reflect.Members;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Defines classes that no name finds. Each gets a name of its own, so that the same bytes can be defined again. */
final class HiddenClasses {

  private static final int UTF8 = 1;
  private static final int POOL_COUNT = 8;
  /** The size of each kind of constant after its tag, by tag. */
  private static final int[] SIZES = { 0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2 };

  private static int count;

  private HiddenClasses() {}

  static byte[] renamed(byte[] bytes) {
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes);
      int[] starts = new int[in.getChar(POOL_COUNT)];
      int end = POOL_COUNT + 2;
      for (int index = 1; index < starts.length; index++) {
        int tag = bytes[end];
        starts[index] = end + 1;
        end += 1 + SIZES[tag] + (tag == UTF8 ? in.getChar(end + 1) : 0);
        if (SIZES[tag] == 8) index++;
      }
      int thisClass = starts[in.getChar(end + 2)];
      int name = starts[in.getChar(thisClass)];
      byte[] suffix = (Members.HIDDEN_MARK + ++count).getBytes(StandardCharsets.US_ASCII);
      int length = in.getChar(name);
      ByteBuffer out = ByteBuffer.allocate(bytes.length + 3 + length + suffix.length).put(bytes, 0, end);
      out
        .put((byte) UTF8)
        .putChar((char) (length + suffix.length))
        .put(bytes, name + 2, length)
        .put(suffix);
      out.put(bytes, end, bytes.length - end);
      return out
        .putChar(POOL_COUNT, (char) (starts.length + 1))
        .putChar(thisClass, (char) starts.length)
        .array();
    } catch (IndexOutOfBoundsException damaged) {
      throw new ClassFormatError("Truncated class file");
    }
  }
}
