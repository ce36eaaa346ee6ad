package eve.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;

/** A random stream on a file. */
public class FileRandomStream extends RandomStream {

  private final RandomAccessFile file;

  private FileRandomStream(RandomAccessFile file, String mode) {
    super(mode);
    this.file = file;
  }

  public FileRandomStream(java.io.File file, String mode) throws FileNotFoundException {
    this(new RandomAccessFile(file, validateMode(mode)), mode);
  }

  public FileRandomStream(File file, String mode) throws FileNotFoundException {
    this(file.toJavaFile(), mode);
  }

  public FileRandomStream(String path, String mode) throws FileNotFoundException {
    this(new File(path), mode);
  }

  public static RandomStream toRandomStream(RandomAccessFile file, String mode) throws IOException {
    return new FileRandomStream(file, mode);
  }

  public long getPosition() throws IOException {
    return file.getFilePointer();
  }

  public void setPosition(long position) throws IOException {
    file.seek(position);
  }

  public long getLength() throws IOException {
    return file.length();
  }

  public void setLength(long length) throws IOException {
    file.setLength(length);
  }

  public int read() throws IOException {
    return file.read();
  }

  public int read(byte[] bytes, int start, int length) throws IOException {
    return file.read(bytes, start, length);
  }

  public void write(int value) throws IOException {
    file.write(value);
  }

  public void write(byte[] bytes, int start, int length) throws IOException {
    file.write(bytes, start, length);
  }

  public void close() throws IOException {
    file.close();
  }
}
