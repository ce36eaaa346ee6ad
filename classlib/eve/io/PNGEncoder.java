package eve.io;

import eve.sys.ImageData;
import eve.util.ByteArray;
import eve.util.mString;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes an image as an 8-bit PNG, with alpha if the image has it. */
public class PNGEncoder {

  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final int TRUE_COLOR = 2;
  private static final int TRUE_COLOR_WITH_ALPHA = 6;
  protected OutputStream output;

  public void startOutput(OutputStream out) throws IOException {
    output = out;
    new DataOutputStream(out).writeLong(SIGNATURE);
  }

  public void writeChunk(String type, byte[] data) throws IOException {
    writeChunk(type, data, 0, data.length);
  }

  public void writeChunk(String type, byte[] data, int start, int length) throws IOException {
    java.util.zip.CRC32 crc = new java.util.zip.CRC32();
    crc.update(mString.toAscii(type));
    crc.update(data, start, length);
    DataOutputStream out = new DataOutputStream(output);
    out.writeInt(length);
    out.writeBytes(type);
    out.write(data, start, length);
    out.writeInt((int) crc.getValue());
  }

  public void writeEnd() throws IOException {
    writeChunk("IEND", new byte[0]);
  }

  public void closeOutput() throws IOException {
    output.close();
  }

  public void writeImage(OutputStream out, ImageData image) throws IOException {
    writeImage(out, image, (image.getImageType() & ImageData.TYPE_MASK) == ImageData.TYPE_ARGB);
  }

  public void writeImage(OutputStream out, ImageData image, boolean alpha) throws IOException {
    int width = image.getImageWidth();
    ByteArray header = new ByteArray();
    header.appendInt(width);
    header.appendInt(image.getImageHeight());
    header.append(new byte[] { 8, (byte) (alpha ? TRUE_COLOR_WITH_ALPHA : TRUE_COLOR), 0, 0, 0 }, 0, 5);
    ByteArray lines = new ByteArray();
    for (int y = 0; y < image.getImageHeight(); y++) {
      int[] row = image.getPixels(new int[width], 0, 0, y, width, 1, width);
      lines.append((byte) 0);
      for (int x = 0; x < width; x++) lines.appendInt(alpha ? Integer.rotateLeft(row[x], 8) : row[x], alpha ? 4 : 3);
    }
    ByteArray packed = new ByteArray();
    Io.deflate(lines.data, 0, lines.length, packed);
    startOutput(out);
    writeChunk("IHDR", header.toBytes());
    writeChunk("IDAT", packed.toBytes());
    writeEnd();
    out.flush();
  }
}
