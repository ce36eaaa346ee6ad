package evemaker.desktop.font;

import java.awt.FontFormatException;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The tables of one font in a TrueType file or collection. A file on the disk is read a table at a time. */
public final class FontFile {

  /** Big-endian numbers. */
  static final class Table {

    final byte[] bytes;

    Table(byte[] bytes) {
      this.bytes = bytes;
    }

    int u8(int at) {
      return bytes[at] & 0xff;
    }

    int u16(int at) {
      return ((bytes[at] & 0xff) << 8) | (bytes[at + 1] & 0xff);
    }

    int s16(int at) {
      return (short) u16(at);
    }

    int s32(int at) {
      return (u16(at) << 16) | u16(at + 2);
    }

    String tag(int at) {
      return new String(bytes, at, 4, StandardCharsets.ISO_8859_1);
    }
  }

  private final File file;
  private final byte[] content;
  /** By tag, the offset and the length. */
  private final Map<String, int[]> places = new HashMap<>();

  private FontFile(File file, byte[] content) {
    this.file = file;
    this.content = content;
  }

  /** Either the file or its content is given. */
  public static List<Face> facesOf(File file, byte[] content) throws FontFormatException {
    try {
      FontFile whole = new FontFile(file, content);
      Table header = whole.read(0, 12);
      boolean isCollection = header.tag(0).equals("ttcf");
      List<Face> faces = new ArrayList<>();
      for (int index = 0; index < (isCollection ? header.s32(8) : 1); index++) {
        FontFile font = new FontFile(file, content);
        font.readDirectory(isCollection ? whole.read(12 + 4 * index, 4).s32(0) : 0);
        faces.add(new TrueTypeFace(font));
      }
      return faces;
    } catch (IndexOutOfBoundsException | UncheckedIOException damaged) {
      throw new FontFormatException("The font is damaged or cannot be read");
    }
  }

  boolean has(String tag) {
    return places.containsKey(tag);
  }

  Table table(String tag) {
    int[] place = places.get(tag);
    return read(place[0], place[1]);
  }

  private void readDirectory(int start) throws FontFormatException {
    Table header = read(start, 12);
    if (header.tag(0).equals("OTTO")) throw new FontFormatException(
      "Fonts with PostScript outlines (CFF) are not supported"
    );
    if (header.s32(0) != 0x10000 && !header.tag(0).equals("true")) throw new FontFormatException(
      "This is no TrueType font"
    );
    Table entries = read(start + 12, 16 * header.u16(4));
    for (int at = 0; at < entries.bytes.length; at += 16) places.put(entries.tag(at), new int[] {
      entries.s32(at + 8),
      entries.s32(at + 12),
    });
    for (String tag : "cmap glyf head hhea hmtx loca maxp name".split(" ")) {
      if (!has(tag)) throw new FontFormatException("The font lacks its table " + tag);
    }
  }

  private Table read(int offset, int length) {
    if (
      offset < 0 || length < 0 || length > (content != null ? content.length : file.length()) - offset
    ) throw new IndexOutOfBoundsException();
    if (content != null) return new Table(Arrays.copyOfRange(content, offset, offset + length));
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      byte[] bytes = new byte[length];
      in.seek(offset);
      in.readFully(bytes);
      return new Table(bytes);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
