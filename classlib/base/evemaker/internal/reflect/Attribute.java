package evemaker.internal.reflect;

/** Reads one attribute of a class file (JVMS 4.7). */
public final class Attribute {

  final Class<?> owner;

  private final byte[] bytes;
  private int offset;

  private Attribute(Class<?> owner, byte[] bytes) {
    this.owner = owner;
    this.bytes = bytes;
  }

  /** Null if the member, or with a null member the class, has no such attribute. */
  public static Attribute find(Class<?> owner, Object member, String name) {
    byte[] bytes = Metadata.attribute(owner, member, name);
    return bytes == null ? null : new Attribute(owner, bytes);
  }

  public int u1() {
    return bytes[offset++] & 0xff;
  }

  public int u2() {
    return (u1() << 8) | u1();
  }

  /** The text of the constant whose index comes next, or null for the index zero. */
  public String text() {
    int index = u2();
    return index == 0 ? null : Metadata.textAt(owner, index);
  }
}
