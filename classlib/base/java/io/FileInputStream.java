package java.io;

import evemaker.internal.WholeReads;
import java.nio.channels.FileChannel;

/** Reads a file or standard input. */
public class FileInputStream extends InputStream {

  private final FileDescriptor descriptor;
  private FileChannel channel;

  public FileInputStream(String path) throws FileNotFoundException {
    this(new File(path));
  }

  public FileInputStream(File file) throws FileNotFoundException {
    this(FileDescriptor.open(file, FileDescriptor.READ));
  }

  public FileInputStream(FileDescriptor descriptor) {
    if (descriptor == null) throw new NullPointerException();
    this.descriptor = descriptor;
  }

  public int read() throws IOException {
    return descriptor.read();
  }

  public int read(byte[] bytes) throws IOException {
    return descriptor.read(bytes, 0, bytes.length);
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    return descriptor.read(bytes, offset, length);
  }

  public byte[] readAllBytes() throws IOException {
    return WholeReads.bytes(this, descriptor.isFile() ? descriptor.size() - descriptor.position() : 0);
  }

  public long skip(long count) throws IOException {
    if (!descriptor.isFile()) return super.skip(count);
    descriptor.seek(descriptor.position() + count);
    return count;
  }

  public int available() throws IOException {
    return descriptor.available();
  }

  public void close() throws IOException {
    descriptor.close();
  }

  public final FileDescriptor getFD() throws IOException {
    return descriptor;
  }

  public FileChannel getChannel() {
    if (channel == null) channel = DescriptorChannel.of(descriptor, true, false);
    return channel;
  }
}
