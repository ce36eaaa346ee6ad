package java.nio.channels;

/** A channel that reads and writes. */
public interface ByteChannel extends ReadableByteChannel, WritableByteChannel {}
