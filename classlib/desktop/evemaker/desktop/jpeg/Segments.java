package evemaker.desktop.jpeg;

import java.io.ByteArrayOutputStream;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGQTable;

/** A JPEG stream that is being put together, as annex B of ITU-T T.81 lays it out. */
public final class Segments extends ByteArrayOutputStream {

  public static final int SOI = 0xd8;
  public static final int EOI = 0xd9;
  static final int SOF0 = 0xc0;
  static final int SOF1 = 0xc1;
  static final int SOF2 = 0xc2;
  static final int DHT = 0xc4;
  static final int RST0 = 0xd0;
  static final int SOS = 0xda;
  static final int DQT = 0xdb;
  static final int DRI = 0xdd;
  static final int APP0 = 0xe0;
  static final int APP2 = 0xe2;
  static final int APP14 = 0xee;
  /** For each coefficient in the order of the stream, its place in the block. */
  static final int[] ZIGZAG = new int[64];

  static {
    for (int diagonal = 0, at = 0; diagonal < 15; diagonal++) {
      for (int step = Math.max(diagonal - 7, 0); step <= Math.min(diagonal, 7); step++) {
        int row = diagonal % 2 == 1 ? step : diagonal - step;
        ZIGZAG[at++] = 8 * row + diagonal - row;
      }
    }
  }

  public void marker(int code) {
    write(0xff);
    write(code);
  }

  /** Begins a segment, whose content has this length. */
  void begin(int code, int length) {
    marker(code);
    writeShort(length + 2);
  }

  void writeShort(int value) {
    write(value >> 8);
    write(value);
  }

  /** Each kind may be null. */
  public void tables(JPEGQTable[] quantizers, JPEGHuffmanTable[] dc, JPEGHuffmanTable[] ac) {
    for (int id = 0; quantizers != null && id < quantizers.length; id++) quantizer(id, quantizers[id].getTable());
    for (int id = 0; dc != null && id < dc.length; id++) huffman(id, dc[id]);
    for (int id = 0; ac != null && id < ac.length; id++) huffman(0x10 | id, ac[id]);
  }

  static boolean isWide(int[] steps) {
    for (int step : steps) if (step > 255) return true;
    return false;
  }

  private void quantizer(int id, int[] steps) {
    boolean isWide = isWide(steps);
    begin(DQT, isWide ? 129 : 65);
    write(isWide ? 0x10 | id : id);
    for (int place : ZIGZAG) {
      if (isWide) write(steps[place] >> 8);
      write(steps[place]);
    }
  }

  private void huffman(int classAndId, JPEGHuffmanTable table) {
    short[] counts = table.getLengths();
    begin(DHT, 17 + table.getValues().length);
    write(classAndId);
    for (int i = 0; i < 16; i++) write(i < counts.length ? counts[i] : 0);
    for (short symbol : table.getValues()) write(symbol);
  }
}
