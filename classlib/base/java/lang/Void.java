package java.lang;

/** Holds the class of the keyword void. */
public final class Void {

  public static final Class<Void> TYPE = (Class<Void>) Class.primitive("void");

  private Void() {}
}
