package eve.io;

import eve.sys.ImageData;
import eve.sys.PNGImageTypes;
import eve.util.ByteArray;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes an image as a PNG, whole or a line at a time. */
public class PNGEncoder implements PNGImageTypes {

  protected static int[] signature = { 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n' };

  private static final int BITS_PER_SAMPLE = 8;
  private static final int CHUNK_SIZE = 0x10000;
  protected OutputStream output;
  /** Compressed data that is not yet in a chunk. */
  protected ByteArrayOutputStream curStream;
  protected DeflaterOutputStream dos;
  private boolean withAlpha;

  public void startOutput(OutputStream out) throws IOException {
    output = out;
    for (int each : signature) writeByte(each, out, null);
  }

  public void writeChunk(String type, byte[] data) throws IOException {
    writeChunk(type, data, 0, data.length);
  }

  public void writeChunk(String type, byte[] data, int start, int length) throws IOException {
    CRC32 crc = new CRC32();
    writeInt(length, output, null);
    for (char c : type.toCharArray()) writeByte(c, output, crc);
    crc.update(data, start, length);
    output.write(data, start, length);
    writeInt((int) crc.getValue(), output, null);
  }

  protected void writeByte(int value, OutputStream out, CRC32 crc) throws IOException {
    out.write(value);
    if (crc != null) crc.update(value);
  }

  protected void writeInt(int value, OutputStream out, CRC32 crc) throws IOException {
    for (int shift = 24; shift >= 0; shift -= 8) writeByte((value >> shift) & 0xff, out, crc);
  }

  public void writeEnd() throws IOException {
    if (dos != null) dos.close();
    dos = null;
    endDataChunk();
    writeChunk("IEND", new byte[0]);
  }

  public void closeOutput() throws IOException {
    output.close();
  }

  public void writeImage(OutputStream out, ImageData image) throws IOException {
    writeImage(out, image, hasAlpha(image));
  }

  private static boolean hasAlpha(ImageData image) {
    return (image.getImageType() & ImageData.TYPE_MASK) == ImageData.TYPE_ARGB;
  }

  public void writeImage(OutputStream out, ImageData image, boolean alpha) throws IOException {
    startImage(out, image, alpha);
    writeImage(image);
    end();
  }

  public void startImage(OutputStream out, ImageData image) throws IOException {
    startImage(out, image, hasAlpha(image));
  }

  public void startImage(OutputStream out, ImageData image, boolean alpha) throws IOException {
    start(out, image.getImageWidth(), image.getImageHeight(), alpha);
  }

  public void start(OutputStream out, int width, int height, boolean alpha) throws IOException {
    start(out, width, height, BITS_PER_SAMPLE, alpha ? PNG_TYPE_TRUE_COLOR_ALPHA : PNG_TYPE_TRUE_COLOR);
  }

  public void start(OutputStream out, int width, int height, int bitDepth, int colorType) throws IOException {
    startOutput(out);
    writeHeader(width, height, bitDepth, colorType);
  }

  public void writeHeader(int width, int height, int bitDepth, int colorType) throws IOException {
    ByteArray header = new ByteArray();
    header.appendInt(width);
    header.appendInt(height);
    header.append(new byte[] { (byte) bitDepth, (byte) colorType, 0, 0, 0 }, 0, 5);
    writeChunk("IHDR", header.toBytes());
    withAlpha = colorType == PNG_TYPE_TRUE_COLOR_ALPHA;
    dos = null;
  }

  protected boolean usingAlpha() {
    return withAlpha;
  }

  /** Adds the image's lines, which may be only a band of the whole. */
  public void writeImage(ImageData image) throws IOException {
    int width = image.getImageWidth();
    boolean alpha = usingAlpha();
    ByteArray line = new ByteArray();
    for (int y = 0; y < image.getImageHeight(); y++) {
      int[] row = image.getPixels(new int[width], 0, 0, y, width, 1, width);
      line.clear();
      for (int x = 0; x < width; x++) line.appendInt(alpha ? Integer.rotateLeft(row[x], 8) : row[x], alpha ? 4 : 3);
      writeScanLine(line.data, 0, line.length);
    }
  }

  public void startDataChunk() throws IOException {
    if (dos != null) return;
    curStream = new ByteArrayOutputStream();
    dos = new DeflaterOutputStream(curStream);
  }

  public void writeScanLine(byte[] samples, int start, int length) throws IOException {
    startDataChunk();
    dos.write(0);
    dos.write(samples, start, length);
    if (curStream.size() >= CHUNK_SIZE) endDataChunk();
  }

  public void endDataChunk() throws IOException {
    if (curStream == null || curStream.size() == 0) return;
    writeChunk("IDAT", curStream.toByteArray());
    curStream.reset();
  }

  public void end() throws IOException {
    writeEnd();
    output.flush();
  }
}
