package java.lang.reflect;

/** The bits of a class's or member's modifiers. */
public class Modifier {

  public static final int PUBLIC = 0x001;
  public static final int PRIVATE = 0x002;
  public static final int PROTECTED = 0x004;
  public static final int STATIC = 0x008;
  public static final int FINAL = 0x010;
  public static final int SYNCHRONIZED = 0x020;
  public static final int VOLATILE = 0x040;
  public static final int TRANSIENT = 0x080;
  public static final int NATIVE = 0x100;
  public static final int INTERFACE = 0x200;
  public static final int ABSTRACT = 0x400;
  public static final int STRICT = 0x800;

  public Modifier() {}

  public static boolean isPublic(int modifiers) {
    return (modifiers & PUBLIC) != 0;
  }

  public static boolean isProtected(int modifiers) {
    return (modifiers & PROTECTED) != 0;
  }

  public static boolean isPrivate(int modifiers) {
    return (modifiers & PRIVATE) != 0;
  }

  public static boolean isAbstract(int modifiers) {
    return (modifiers & ABSTRACT) != 0;
  }

  public static boolean isStatic(int modifiers) {
    return (modifiers & STATIC) != 0;
  }

  public static boolean isFinal(int modifiers) {
    return (modifiers & FINAL) != 0;
  }

  public static boolean isTransient(int modifiers) {
    return (modifiers & TRANSIENT) != 0;
  }

  public static boolean isVolatile(int modifiers) {
    return (modifiers & VOLATILE) != 0;
  }

  public static boolean isSynchronized(int modifiers) {
    return (modifiers & SYNCHRONIZED) != 0;
  }

  public static boolean isNative(int modifiers) {
    return (modifiers & NATIVE) != 0;
  }

  public static boolean isStrict(int modifiers) {
    return (modifiers & STRICT) != 0;
  }

  public static boolean isInterface(int modifiers) {
    return (modifiers & INTERFACE) != 0;
  }

  public static int classModifiers() {
    return interfaceModifiers() | FINAL;
  }

  public static int interfaceModifiers() {
    return constructorModifiers() | ABSTRACT | STATIC | STRICT;
  }

  public static int parameterModifiers() {
    return FINAL;
  }

  public static int fieldModifiers() {
    return constructorModifiers() | STATIC | FINAL | TRANSIENT | VOLATILE;
  }

  public static int methodModifiers() {
    return constructorModifiers() | ABSTRACT | STATIC | FINAL | SYNCHRONIZED | NATIVE | STRICT;
  }

  public static int constructorModifiers() {
    return PUBLIC | PROTECTED | PRIVATE;
  }

  public static String toString(int modifiers) {
    StringBuilder words = new StringBuilder();
    if (isPublic(modifiers)) words.append("public ");
    if (isProtected(modifiers)) words.append("protected ");
    if (isPrivate(modifiers)) words.append("private ");
    if (isAbstract(modifiers)) words.append("abstract ");
    if (isStatic(modifiers)) words.append("static ");
    if (isFinal(modifiers)) words.append("final ");
    if (isTransient(modifiers)) words.append("transient ");
    if (isVolatile(modifiers)) words.append("volatile ");
    if (isSynchronized(modifiers)) words.append("synchronized ");
    if (isNative(modifiers)) words.append("native ");
    if (isStrict(modifiers)) words.append("strictfp ");
    if (isInterface(modifiers)) words.append("interface ");
    return words.toString().trim();
  }
}
