package eve.io;

/** UTF-8 in which the zero character takes one byte. */
public class Utf8Codec extends JavaUtf8Codec {

  public Utf8Codec() {}

  public Utf8Codec(int options) {
    super(options);
  }

  public Object getCopy() {
    return new Utf8Codec(options);
  }
}
