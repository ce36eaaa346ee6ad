package java.io;

import java.nio.channels.FileChannel;

/** Writes a file, standard output or standard error. */
public class FileOutputStream extends OutputStream {

  final FileDescriptor descriptor;
  private FileChannel channel;

  public FileOutputStream(String path) throws FileNotFoundException {
    this(new File(path), false);
  }

  public FileOutputStream(String path, boolean append) throws FileNotFoundException {
    this(new File(path), append);
  }

  public FileOutputStream(File file) throws FileNotFoundException {
    this(file, false);
  }

  public FileOutputStream(File file, boolean append) throws FileNotFoundException {
    this(
      FileDescriptor.open(
        file,
        FileDescriptor.WRITE | FileDescriptor.CREATE | (append ? FileDescriptor.APPEND : FileDescriptor.TRUNCATE)
      )
    );
  }

  public FileOutputStream(FileDescriptor descriptor) {
    if (descriptor == null) throw new NullPointerException();
    this.descriptor = descriptor;
  }

  public void write(int value) throws IOException {
    descriptor.write(value);
  }

  public void write(byte[] bytes) throws IOException {
    descriptor.write(bytes, 0, bytes.length);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    descriptor.write(bytes, offset, length);
  }

  public void close() throws IOException {
    descriptor.close();
  }

  public final FileDescriptor getFD() throws IOException {
    return descriptor;
  }

  public FileChannel getChannel() {
    if (channel == null) channel = DescriptorChannel.of(descriptor, false, true);
    return channel;
  }
}
