package evemaker.desktop.jpeg;

import static evemaker.desktop.jpeg.Segments.*;

import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGQTable;

/** Writes a frame and its scans. The host's encoder would take none of the tables and factors that a program can give. */
public final class JpegEncoder {

  private static final int END_OF_BLOCK = 0;
  private static final int SIXTEEN_ZEROS = 0xf0;

  final int width;
  final int height;
  final int unitsAcross;
  final int unitsDown;
  int mostAcross = 1;
  int mostDown = 1;
  private final Plane[] planes;
  private final boolean isProgressive;
  private final int restartInterval;
  private final HuffmanCode[] dcCodes = { new HuffmanCode(), new HuffmanCode() };
  private final HuffmanCode[] acCodes = { new HuffmanCode(), new HuffmanCode() };
  /** The first plane has the first code, and the others the second if there is one. */
  private int lastCode = 1;
  private Segments out;
  private int pending;
  private int pendingCount;

  public JpegEncoder(int width, int height, Plane[] planes, boolean isProgressive, int restartInterval) {
    this.width = width;
    this.height = height;
    this.planes = planes;
    this.isProgressive = isProgressive;
    this.restartInterval = restartInterval;
    for (Plane plane : planes) {
      mostAcross = Math.max(mostAcross, plane.across);
      mostDown = Math.max(mostDown, plane.down);
    }
    unitsAcross = divideUp(width, 8 * mostAcross);
    unitsDown = divideUp(height, 8 * mostDown);
  }

  /** With no Huffman tables, the best ones are worked out. */
  public Segments encode(
    JPEGQTable[] quantizers,
    boolean writesQuantizers,
    JPEGHuffmanTable[] dc,
    JPEGHuffmanTable[] ac,
    boolean writesCodes
  ) {
    boolean isWide = false;
    for (Plane plane : planes) {
      int[] steps = quantizers[plane.quantizer].getTable();
      plane.transform(this, steps);
      isWide |= isWide(steps);
    }
    if (dc == null || ac == null) {
      out = new Segments();
      writeScans();
      dc = new JPEGHuffmanTable[] { dcCodes[0].bestTable(), dcCodes[1].bestTable() };
      ac = new JPEGHuffmanTable[] { acCodes[0].bestTable(), acCodes[1].bestTable() };
      writesCodes = true;
    }
    lastCode = Math.min(Math.min(dc.length, ac.length), 2) - 1;
    for (int id = 0; id <= lastCode; id++) {
      dcCodes[id].adopt(dc[id]);
      acCodes[id].adopt(ac[id]);
    }
    out = new Segments();
    if (writesQuantizers) out.tables(quantizers, null, null);
    writeFrame(isProgressive ? SOF2 : isWide ? SOF1 : SOF0);
    if (writesCodes) out.tables(null, dc, ac);
    if (restartInterval > 0) {
      out.begin(DRI, 2);
      out.writeShort(restartInterval);
    }
    writeScans();
    out.marker(EOI);
    return out;
  }

  private void writeFrame(int kind) {
    out.begin(kind, 6 + 3 * planes.length);
    out.write(8);
    out.writeShort(height);
    out.writeShort(width);
    out.write(planes.length);
    for (Plane plane : planes) {
      out.write(plane.id);
      out.write((plane.across << 4) | plane.down);
      out.write(plane.quantizer);
    }
  }

  /** A progressive image has the blocks' averages first, and then the detail of each plane. */
  private void writeScans() {
    writeScan(0, planes.length, 0, isProgressive ? 0 : 63);
    for (int i = 0; isProgressive && i < planes.length; i++) writeScan(i, i + 1, 1, 63);
  }

  private void writeScan(int firstPlane, int endPlane, int first, int last) {
    out.begin(SOS, 4 + 2 * (endPlane - firstPlane));
    out.write(endPlane - firstPlane);
    for (int i = firstPlane; i < endPlane; i++) out.writeShort((planes[i].id << 8) | (0x11 * Math.min(i, lastCode)));
    out.write(first);
    out.writeShort(last << 8);
    // In a scan of one plane, each block is a unit, and none lies wholly outside the image.
    boolean isAlone = endPlane - firstPlane == 1;
    int across = isAlone ? divideUp(width * planes[firstPlane].across, 8 * mostAcross) : unitsAcross;
    int down = isAlone ? divideUp(height * planes[firstPlane].down, 8 * mostDown) : unitsDown;
    int[] averages = new int[planes.length];
    for (int unit = 0; unit < across * down; unit++) {
      if (restartInterval > 0 && unit > 0 && unit % restartInterval == 0) {
        fillByte();
        out.marker(RST0 + ((unit / restartInterval - 1) % 8));
        averages = new int[planes.length];
      }
      for (int i = firstPlane; i < endPlane; i++) {
        Plane plane = planes[i];
        int wide = isAlone ? 1 : plane.across;
        int high = isAlone ? 1 : plane.down;
        for (int block = 0; block < wide * high; block++) {
          int at =
            64 *
            (((unit / across) * high + block / wide) * plane.blocksInRow + (unit % across) * wide + (block % wide));
          if (first == 0) writeValue(dcCodes[Math.min(i, lastCode)], 0, plane.coefficients[at] - averages[i]);
          averages[i] = plane.coefficients[at];
          if (last > 0) writeDetail(acCodes[Math.min(i, lastCode)], plane.coefficients, at);
        }
      }
    }
    fillByte();
  }

  private void writeDetail(HuffmanCode code, short[] coefficients, int at) {
    int zeros = 0;
    for (int i = 1; i < 64; i++) {
      if (coefficients[at + i] == 0) {
        zeros++;
        continue;
      }
      for (; zeros >= 16; zeros -= 16) writeSymbol(code, SIXTEEN_ZEROS);
      writeValue(code, zeros, coefficients[at + i]);
      zeros = 0;
    }
    if (zeros > 0) writeSymbol(code, END_OF_BLOCK);
  }

  private void writeValue(HuffmanCode code, int zerosBefore, int value) {
    int size = 32 - Integer.numberOfLeadingZeros(Math.abs(value));
    writeSymbol(code, (zerosBefore << 4) | size);
    writeBits(value < 0 ? value - 1 : value, size);
  }

  private void writeSymbol(HuffmanCode code, int symbol) {
    code.uses[symbol]++;
    writeBits(code.bits[symbol], code.lengths[symbol]);
  }

  private void writeBits(int bits, int count) {
    pending = (pending << count) | (bits & ((1 << count) - 1));
    for (pendingCount += count; pendingCount >= 8; pendingCount -= 8) {
      int full = (pending >> (pendingCount - 8)) & 0xff;
      out.write(full);
      if (full == 0xff) out.write(0);
    }
  }

  private void fillByte() {
    writeBits(-1, -pendingCount & 7);
  }

  private static int divideUp(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
