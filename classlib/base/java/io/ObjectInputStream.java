package java.io;

import evemaker.internal.reflect.CallStack;
import evemaker.internal.reflect.Members;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads graphs of objects in Java's serialization protocol. */
public class ObjectInputStream extends InputStream implements ObjectInput, ObjectStreamConstants {

  private final Source source;
  private final DataInputStream wire;
  private final ObjectBlocks blocks;
  private final DataInputStream data;
  /** Null if a subclass does all the reading. */
  private final ObjectReading reading;
  private ObjectInputFilter filter = ObjectInputFilter.Config.filterFor(
    null,
    ObjectInputFilter.Config.getSerialFilter()
  );
  private boolean hasOwnFilter;
  /** By falling priority. */
  private final List<Validation> validations = new ArrayList<>();

  public ObjectInputStream(InputStream in) throws IOException {
    source = new Source(Objects.requireNonNull(in));
    wire = new DataInputStream(source);
    blocks = new ObjectBlocks(wire);
    data = new DataInputStream(blocks);
    reading = new ObjectReading(this, wire, blocks);
    blocks.raw = true;
    readStreamHeader();
    blocks.raw = false;
  }

  protected ObjectInputStream() throws IOException {
    source = null;
    wire = data = null;
    blocks = null;
    reading = null;
  }

  protected void readStreamHeader() throws IOException {
    int header = wire.readInt();
    if (header != ((STREAM_MAGIC << 16) | STREAM_VERSION)) {
      throw new StreamCorruptedException("invalid stream header: " + ObjectReading.hex(header, 8));
    }
  }

  protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
    return reading.readDescriptor();
  }

  protected boolean enableResolveObject(boolean enable) {
    if (reading == null) return false;
    boolean before = reading.resolving;
    reading.resolving = enable;
    return before;
  }

  protected Object resolveObject(Object object) throws IOException {
    return object;
  }

  /** That of the nearest caller that is not part of the library. */
  private static ClassLoader callersLoader() {
    for (Class<?> caller : CallStack.classes()) if (caller.getClassLoader() != null) return caller.getClassLoader();
    return ClassLoader.getSystemClassLoader();
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, callersLoader());
    } catch (ClassNotFoundException e) {
      ClassLoader context = Thread.currentThread().getContextClassLoader();
      if (context == null) throw e;
      return Class.forName(name, false, context);
    }
  }

  protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    Class<?> primitive = ObjectStreamField.primitiveNamed(description.name);
    return primitive != null ? primitive : load(description.name);
  }

  @SuppressWarnings("deprecation")
  protected Class<?> resolveProxyClass(String[] names) throws IOException, ClassNotFoundException {
    ClassLoader loader = callersLoader();
    Class<?>[] interfaces = new Class<?>[names.length];
    for (int i = 0; i < names.length; i++) {
      interfaces[i] = load(names[i]);
      if (!Modifier.isPublic(interfaces[i].getModifiers())) loader = interfaces[i].getClassLoader();
    }
    try {
      return Proxy.getProxyClass(loader, interfaces);
    } catch (IllegalArgumentException e) {
      throw new ClassNotFoundException(null, e);
    }
  }

  protected Object readObjectOverride() throws IOException, ClassNotFoundException {
    return null;
  }

  public final Object readObject() throws IOException, ClassNotFoundException {
    return reading == null ? readObjectOverride() : readNext(true);
  }

  public Object readUnshared() throws IOException, ClassNotFoundException {
    return readNext(false);
  }

  private Object readNext(boolean shared) throws IOException, ClassNotFoundException {
    boolean wasRaw = blocks.raw;
    blocks.raw = false;
    try {
      if (blocks.absent || blocks.remaining() > 0 || blocks.peekTag() == TC_ENDBLOCKDATA) {
        throw new OptionalDataException(blocks.remaining());
      }
      Object object = ObjectReading.Missing.check(reading.readValue(shared));
      while (reading.depth == 0 && !validations.isEmpty()) validations.remove(0).check.validateObject();
      return object;
    } finally {
      blocks.raw = wasRaw;
      if (reading.depth == 0) validations.clear();
    }
  }

  public void registerValidation(ObjectInputValidation check, int priority)
    throws NotActiveException, InvalidObjectException {
    if (reading == null || reading.depth == 0) throw new NotActiveException("stream inactive");
    if (check == null) throw new InvalidObjectException("null callback");
    int at = 0;
    while (at < validations.size() && validations.get(at).priority > priority) at++;
    validations.add(at, new Validation(check, priority));
  }

  public void defaultReadObject() throws IOException, ClassNotFoundException {
    reading.defaultReadObject();
  }

  public GetField readFields() throws IOException, ClassNotFoundException {
    return reading.readFields();
  }

  public final ObjectInputFilter getObjectInputFilter() {
    return filter;
  }

  public final void setObjectInputFilter(ObjectInputFilter wanted) {
    if (reading != null && reading.references > 0) {
      throw new IllegalStateException("filter can not be set after an object has been read");
    }
    if (hasOwnFilter) throw new IllegalStateException("Serial filter can only be set once");
    hasOwnFilter = true;
    ObjectInputFilter next = ObjectInputFilter.Config.filterFor(filter, wanted);
    if (filter != null && next == null) throw new IllegalStateException("filter can not be replaced with null filter");
    filter = next;
  }

  /** Asks the filter about an array that a collection is about to make; public only for the library's forms. */
  public static void checkArray(ObjectInputStream in, Class<?> arrayType, int length) throws InvalidClassException {
    in.filter(arrayType, length);
  }

  /** The type is null for a reference, and the length -1 for anything but an array. */
  final void filter(Class<?> type, int length) throws InvalidClassException {
    if (filter == null) return;
    ObjectInputFilter.Status status = ObjectInputFilter.Status.REJECTED;
    RuntimeException failure = null;
    try {
      status = filter.checkInput(new Progress(type, length, reading.depth, reading.references, source.count));
    } catch (RuntimeException e) {
      failure = e;
    }
    if (status == null || status == ObjectInputFilter.Status.REJECTED) throw new InvalidClassException(
      "filter status: " + status,
      failure
    );
  }

  public int read() throws IOException {
    return blocks.read();
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    return blocks.read(bytes, offset, length);
  }

  public int available() throws IOException {
    return blocks.available();
  }

  public void close() throws IOException {
    wire.close();
  }

  public void readFully(byte[] bytes) throws IOException {
    data.readFully(bytes);
  }

  public void readFully(byte[] bytes, int offset, int length) throws IOException {
    data.readFully(bytes, offset, length);
  }

  public int skipBytes(int count) throws IOException {
    return data.skipBytes(count);
  }

  public boolean readBoolean() throws IOException {
    return data.readBoolean();
  }

  public byte readByte() throws IOException {
    return data.readByte();
  }

  public int readUnsignedByte() throws IOException {
    return data.readUnsignedByte();
  }

  public short readShort() throws IOException {
    return data.readShort();
  }

  public int readUnsignedShort() throws IOException {
    return data.readUnsignedShort();
  }

  public char readChar() throws IOException {
    return data.readChar();
  }

  public int readInt() throws IOException {
    return data.readInt();
  }

  public long readLong() throws IOException {
    return data.readLong();
  }

  public float readFloat() throws IOException {
    return data.readFloat();
  }

  public double readDouble() throws IOException {
    return data.readDouble();
  }

  @Deprecated
  public String readLine() throws IOException {
    return data.readLine();
  }

  public String readUTF() throws IOException {
    return data.readUTF();
  }

  /** The values that the stream holds for one class's fields. */
  public abstract static class GetField {

    public abstract ObjectStreamClass getObjectStreamClass();

    public abstract boolean defaulted(String name) throws IOException;

    public abstract boolean get(String name, boolean fallback) throws IOException;

    public abstract byte get(String name, byte fallback) throws IOException;

    public abstract char get(String name, char fallback) throws IOException;

    public abstract short get(String name, short fallback) throws IOException;

    public abstract int get(String name, int fallback) throws IOException;

    public abstract long get(String name, long fallback) throws IOException;

    public abstract float get(String name, float fallback) throws IOException;

    public abstract double get(String name, double fallback) throws IOException;

    public abstract Object get(String name, Object fallback) throws IOException;
  }

  private static final class Validation {

    final ObjectInputValidation check;
    final int priority;

    Validation(ObjectInputValidation check, int priority) {
      this.check = check;
      this.priority = priority;
    }
  }

  static final class Progress implements ObjectInputFilter.FilterInfo {

    private final Class<?> type;
    private final long length;
    private final long depth;
    private final long references;
    private final long bytes;

    Progress(Class<?> type, long length, long depth, long references, long bytes) {
      this.type = type;
      this.length = length;
      this.depth = depth;
      this.references = references;
      this.bytes = bytes;
    }

    public Class<?> serialClass() {
      return type;
    }

    public long arrayLength() {
      return length;
    }

    public long depth() {
      return depth;
    }

    public long references() {
      return references;
    }

    public long streamBytes() {
      return bytes;
    }
  }

  /** Counts the bytes for a filter. */
  private static final class Source extends FilterInputStream {

    long count;

    Source(InputStream in) {
      super(in);
    }

    public int read() throws IOException {
      int value = in.read();
      if (value >= 0) count++;
      return value;
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
      int done = in.read(bytes, offset, length);
      if (done > 0) count += done;
      return done;
    }
  }

  /** Gson finds this by its name, to make an object of a class that has no constructor without arguments. */
  private static Object newInstance(Class<?> type, Class<?> unused) {
    return Members.allocate(type);
  }
}
