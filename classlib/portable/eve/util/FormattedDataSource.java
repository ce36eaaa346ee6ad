package eve.util;

import eve.io.ByteArrayRandomStream;
import eve.io.File;
import eve.io.RandomStream;
import eve.io.RewindableStream;
import eve.io.StreamUtils;
import eve.sys.Handle;
import eve.sys.Vm;
import java.io.IOException;
import java.io.InputStream;

/** The bytes of a file, resource, stream or array, which can be read again from the start. */
public class FormattedDataSource {

  public String name;
  private InputStream unread;
  private RandomStream stream;

  public FormattedDataSource set(InputStream in) {
    clear();
    if (in instanceof RandomStream) stream = (RandomStream) in;
    else unread = in;
    return this;
  }

  public FormattedDataSource set(byte[] bytes, int start, int length) {
    return set(new ByteArrayRandomStream(bytes, start, length, RandomStream.READ_ONLY));
  }

  public FormattedDataSource set(ByteArray bytes) {
    return set(bytes.data, 0, bytes.length);
  }

  private FormattedDataSource load(InputStream opened, String name) throws IOException {
    try (InputStream in = opened) {
      set(StreamUtils.readAllBytes(null, in, null));
    }
    this.name = name;
    return this;
  }

  public FormattedDataSource set(File file) throws IOException {
    return load(file.toReadableStream(), file.getFullPath());
  }

  public FormattedDataSource set(String resource) throws IOException {
    return load(Vm.openResource(null, resource), resource);
  }

  public boolean hasData() {
    return stream != null || unread != null;
  }

  public void clear() {
    name = null;
    stream = null;
    unread = null;
  }

  public void free() {
    close();
    clear();
  }

  public void close() {
    try {
      if (hasData()) (stream == null ? unread : stream).close();
    } catch (IOException e) {
      clear();
    }
  }

  public RandomStream getRewindableStream() {
    if (stream == null && unread != null) stream = RewindableStream.toRewindableStream(unread);
    return stream;
  }

  public InputStream getInputStream() {
    return getRewindableStream();
  }

  public RandomStream getRandomStream() throws IOException {
    return readIntoMemory().stream;
  }

  public void rewind() throws IOException {
    if (!hasData()) throw new IllegalStateException("No data was set");
    getRewindableStream().setPosition(0);
  }

  public FormattedDataSource readIntoMemory() throws IOException {
    rewind();
    return stream instanceof ByteArrayRandomStream ? this : load(stream, name);
  }

  public ByteArray getByteArray(Handle handle) throws IOException {
    return getByteArray(handle, null);
  }

  public ByteArray getByteArray(Handle handle, ByteArray destination) throws IOException {
    rewind();
    return StreamUtils.readAllBytes(handle, stream, destination);
  }

  public ArraySection getAllBytes(Handle handle) throws IOException {
    return getAllBytes(handle, null);
  }

  public ArraySection getAllBytes(Handle handle, ArraySection destination) throws IOException {
    ByteArray bytes = getByteArray(handle);
    if (bytes == null) return null;
    if (destination == null) destination = new ArraySection();
    destination.data = bytes.data;
    destination.startIndex = 0;
    destination.length = bytes.length;
    return destination;
  }

  /** The bytes themselves if they are in memory, and otherwise null. */
  public ArraySection exposeBytes() {
    if (!(stream instanceof ByteArrayRandomStream)) return null;
    ArraySection section = new ArraySection();
    section.data = ((ByteArrayRandomStream) stream).data.data;
    section.length = ((ByteArrayRandomStream) stream).data.length;
    return section;
  }
}
