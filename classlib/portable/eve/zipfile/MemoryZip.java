package eve.zipfile;

import eve.io.ByteArrayRandomStream;
import eve.io.File;
import eve.io.RandomStream;
import eve.io.StreamUtils;
import eve.util.ByteArray;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** A zip archive that is being written to memory. */
final class MemoryZip {

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ZipOutputStream out = new ZipOutputStream(bytes);

  void add(String path, Object data) throws IOException {
    byte[] content = bytesOf(data);
    out.putNextEntry(new ZipEntry(path));
    out.write(content);
    out.closeEntry();
  }

  private static byte[] bytesOf(Object data) throws IOException {
    if (data instanceof byte[]) return (byte[]) data;
    if (data instanceof ByteArray) return ((ByteArray) data).toBytes();
    if (data instanceof String) return bytesOf(new File((String) data));
    if (!(data instanceof File)) throw new IOException("Cannot put " + data + " in an archive");
    try (InputStream in = ((File) data).toReadableStream()) {
      return StreamUtils.readAllBytes(null, in, null).toBytes();
    }
  }

  ZipFile complete() throws IOException {
    out.close();
    return new ZipFile(new ByteArrayRandomStream(new ByteArray(bytes.toByteArray()), RandomStream.READ_ONLY));
  }
}
