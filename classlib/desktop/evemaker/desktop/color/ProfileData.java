package evemaker.desktop.color;

import java.awt.color.CMMException;
import java.awt.color.ICC_Profile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import sun.java2d.cmm.Profile;

/** An ICC profile: a header, a count of tags, and for each its signature, offset and size. */
final class ProfileData extends Profile {

  private static final int HEADER_SIZE = 128;
  private static final int ENTRY_SIZE = 12;

  private final Map<Integer, byte[]> tags = new LinkedHashMap<>();
  private byte[] bytes;

  ProfileData(byte[] data) {
    super(0);
    bytes = data.clone();
    try {
      ByteBuffer table = ByteBuffer.wrap(bytes, HEADER_SIZE, bytes.length - HEADER_SIZE);
      for (int left = table.getInt(); left > 0; left--) {
        int signature = table.getInt();
        int start = table.getInt();
        int size = table.getInt();
        if (size > bytes.length - start) throw new IndexOutOfBoundsException();
        tags.put(signature, Arrays.copyOfRange(bytes, start, start + size));
      }
    } catch (RuntimeException cutShort) {
      throw new CMMException("Invalid profile data");
    }
  }

  byte[] bytes() {
    return bytes.clone();
  }

  boolean has(int signature) {
    return tags.containsKey(signature);
  }

  byte[] tag(int signature) {
    if (signature == ICC_Profile.icSigHead) return Arrays.copyOf(bytes, HEADER_SIZE);
    if (!has(signature)) throw new CMMException("ICC Profile tag signature not found");
    return tags.get(signature).clone();
  }

  void setTag(int signature, byte[] data) {
    boolean isHeader = signature == ICC_Profile.icSigHead;
    if (data == null || data.length < (isHeader ? HEADER_SIZE : 8)) throw new IllegalArgumentException(
      "Can not write tag data."
    );
    if (!isHeader) tags.put(signature, data.clone());
    int start = HEADER_SIZE + 4 + ENTRY_SIZE * tags.size();
    int size = start;
    for (byte[] tag : tags.values()) size += (tag.length + 3) & ~3;
    ByteBuffer out = ByteBuffer.allocate(size);
    out
      .put(isHeader ? data : bytes, 0, HEADER_SIZE)
      .putInt(0, size)
      .putInt(tags.size());
    for (Map.Entry<Integer, byte[]> tag : tags.entrySet()) {
      int length = tag.getValue().length;
      out.putInt(tag.getKey()).putInt(start).putInt(length);
      System.arraycopy(tag.getValue(), 0, out.array(), start, length);
      start += (length + 3) & ~3;
    }
    bytes = out.array();
  }
}
