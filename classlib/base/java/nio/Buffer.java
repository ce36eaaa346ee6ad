package java.nio;

/** A position, a limit and a mark within a fixed number of elements. */
public abstract class Buffer {

  final int capacity;
  int position;
  int limit;
  boolean readOnly;
  private int mark = -1;

  Buffer(int capacity, boolean readOnly) {
    this.capacity = capacity;
    this.readOnly = readOnly;
    limit = capacity;
  }

  static int checkCapacity(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("capacity < 0: (" + capacity + " < 0)");
    return capacity;
  }

  private static IllegalArgumentException outside(String name, int value, String boundName, int bound) {
    return new IllegalArgumentException(
      value < 0 ? name + " < 0: (" + value + " < 0)" : name + " > " + boundName + ": (" + value + " > " + bound + ")"
    );
  }

  public final int capacity() {
    return capacity;
  }

  public final int position() {
    return position;
  }

  public final int limit() {
    return limit;
  }

  public Buffer position(int position) {
    if (position < 0 || position > limit) throw outside("newPosition", position, "limit", limit);
    if (mark > position) mark = -1;
    this.position = position;
    return this;
  }

  public Buffer limit(int limit) {
    if (limit < 0 || limit > capacity) throw outside("newLimit", limit, "capacity", capacity);
    if (mark > limit) mark = -1;
    if (position > limit) position = limit;
    this.limit = limit;
    return this;
  }

  public Buffer mark() {
    mark = position;
    return this;
  }

  public Buffer reset() {
    if (mark < 0) throw new InvalidMarkException();
    position = mark;
    return this;
  }

  private Buffer restart(int limit) {
    this.limit = limit;
    position = 0;
    mark = -1;
    return this;
  }

  public Buffer clear() {
    return restart(capacity);
  }

  public Buffer flip() {
    return restart(position);
  }

  public Buffer rewind() {
    return restart(limit);
  }

  public final int remaining() {
    return limit - position;
  }

  public final boolean hasRemaining() {
    return position < limit;
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public abstract boolean hasArray();

  public abstract Object array();

  public abstract int arrayOffset();

  public abstract boolean isDirect();

  public abstract Buffer slice();

  public abstract Buffer slice(int index, int length);

  public abstract Buffer duplicate();

  final void follow(Buffer original) {
    position = original.position;
    limit = original.limit;
    mark = original.mark;
  }

  final int nextGet(int count) {
    if (count > limit - position) throw new BufferUnderflowException();
    position += count;
    return position - count;
  }

  final int nextPut(int count) {
    if (readOnly) throw new ReadOnlyBufferException();
    if (count > limit - position) throw new BufferOverflowException();
    position += count;
    return position - count;
  }

  final int checkIndex(int index, int count) {
    if (index < 0 || count > limit - index) throw new IndexOutOfBoundsException();
    return index;
  }

  final int checkPut(int index, int count) {
    if (readOnly) throw new ReadOnlyBufferException();
    return checkIndex(index, count);
  }

  final void requireArray(boolean present) {
    if (!present) throw new UnsupportedOperationException();
    if (readOnly) throw new ReadOnlyBufferException();
  }

  final String describe(String element) {
    String name = (isDirect() ? "Direct" : "Heap") + element + (readOnly ? "BufferR" : "Buffer");
    return "java.nio." + name + "[pos=" + position + " lim=" + limit + " cap=" + capacity + "]";
  }
}
