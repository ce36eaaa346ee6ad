package java.lang;

import evemaker.internal.reflect.Metadata;
import evemaker.internal.reflect.TypeAnnotations;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Executable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.AccessControlContext;
import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import jdk.internal.access.JavaLangAccess;
import jdk.internal.access.SharedSecrets;
import jdk.internal.reflect.ConstantPool;
import sun.reflect.annotation.AnnotationType;

/** The JDK's way into java.lang. The VM initialises this before {@link SharedSecrets}. */
final class LangAccess implements JavaLangAccess {

  static {
    SharedSecrets.setJavaLangAccess(new LangAccess());
  }

  public ConstantPool getConstantPool(Class<?> type) {
    return new ConstantPool(type);
  }

  public AnnotationType getAnnotationType(Class<?> type) {
    return (AnnotationType) type.annotationType;
  }

  public boolean casAnnotationType(Class<?> type, AnnotationType expected, AnnotationType next) {
    if (type.annotationType != expected) return false;
    type.annotationType = next;
    return true;
  }

  public byte[] getRawClassAnnotations(Class<?> type) {
    return Metadata.attribute(type, null, "RuntimeVisibleAnnotations");
  }

  public byte[] getRawClassTypeAnnotations(Class<?> type) {
    return TypeAnnotations.bytesOf(type, null);
  }

  public byte[] getRawExecutableTypeAnnotations(Executable method) {
    return TypeAnnotations.bytesOf(method.getDeclaringClass(), AccessibleObject.handleOf(method));
  }

  public <E extends Enum<E>> E[] getEnumConstantsShared(Class<E> type) {
    return type.getEnumConstants();
  }

  public void setCause(Throwable thrown, Throwable cause) {
    thrown.replaceCause(cause);
  }

  public String newStringNoRepl(byte[] bytes, Charset charset) throws CharacterCodingException {
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }

  public byte[] getBytesNoRepl(String text, Charset charset) throws CharacterCodingException {
    ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(text));
    return Arrays.copyOf(encoded.array(), encoded.limit());
  }

  public String newStringUTF8NoRepl(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
    try {
      return text.indexOf('\ufffd') < 0
        ? text
        : newStringNoRepl(Arrays.copyOfRange(bytes, offset, offset + length), StandardCharsets.UTF_8);
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("malformed input", e);
    }
  }

  public byte[] getBytesUTF8NoRepl(String text) {
    try {
      return getBytesNoRepl(text, StandardCharsets.UTF_8);
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("malformed input", e);
    }
  }

  public int countPositives(byte[] bytes, int offset, int length) {
    int count = 0;
    while (count < length && bytes[offset + count] >= 0) count++;
    return count;
  }

  public int decodeASCII(byte[] from, int offset, char[] to, int at, int length) {
    int count = countPositives(from, offset, length);
    inflateBytesToChars(from, offset, to, at, count);
    return count;
  }

  public int encodeASCII(char[] from, int offset, byte[] to, int at, int length) {
    int count = 0;
    for (; count < length && from[offset + count] < 0x80; count++) to[at + count] = (byte) from[offset + count];
    return count;
  }

  public void inflateBytesToChars(byte[] from, int offset, char[] to, int at, int length) {
    for (int i = 0; i < length; i++) to[at + i] = (char) (from[offset + i] & 0xff);
  }

  public Thread currentCarrierThread() {
    return Thread.currentThread();
  }

  public void blockedOn(sun.nio.ch.Interruptible blocker) {
    Thread thread = Thread.currentThread();
    thread.onInterrupt = blocker == null ? null : () -> blocker.interrupt(thread);
  }

  /** Only a security manager keeps such a cache. */
  public void invalidatePackageAccessCache() {}

  public Thread newThreadWithAcc(Runnable task, AccessControlContext context) {
    return new Thread(task);
  }

  public synchronized ConcurrentHashMap<?, ?> createOrGetClassLoaderValueMap(ClassLoader loader) {
    if (loader.valuesOfJdk == null) loader.valuesOfJdk = new ConcurrentHashMap<>();
    return (ConcurrentHashMap<?, ?>) loader.valuesOfJdk;
  }
}
