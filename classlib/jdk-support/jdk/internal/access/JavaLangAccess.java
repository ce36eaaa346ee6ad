package jdk.internal.access;

import java.lang.reflect.Executable;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.security.AccessControlContext;
import java.util.concurrent.ConcurrentHashMap;
import jdk.internal.reflect.ConstantPool;
import sun.reflect.annotation.AnnotationType;

/** The part of the JDK's interface of this name that the classes which we take from it call. */
public interface JavaLangAccess {
  ConstantPool getConstantPool(Class<?> type);
  AnnotationType getAnnotationType(Class<?> type);
  boolean casAnnotationType(Class<?> type, AnnotationType expected, AnnotationType next);
  byte[] getRawClassAnnotations(Class<?> type);
  byte[] getRawClassTypeAnnotations(Class<?> type);
  byte[] getRawExecutableTypeAnnotations(Executable method);
  <E extends Enum<E>> E[] getEnumConstantsShared(Class<E> type);
  void setCause(Throwable thrown, Throwable cause);
  String newStringNoRepl(byte[] bytes, Charset charset) throws CharacterCodingException;
  byte[] getBytesNoRepl(String text, Charset charset) throws CharacterCodingException;
  String newStringUTF8NoRepl(byte[] bytes, int offset, int length);
  byte[] getBytesUTF8NoRepl(String text);
  int countPositives(byte[] bytes, int offset, int length);
  int decodeASCII(byte[] from, int offset, char[] to, int at, int length);
  int encodeASCII(char[] from, int offset, byte[] to, int at, int length);
  void inflateBytesToChars(byte[] from, int offset, char[] to, int at, int length);
  Thread currentCarrierThread();

  void blockedOn(sun.nio.ch.Interruptible blocker);

  void invalidatePackageAccessCache();
  Thread newThreadWithAcc(Runnable task, AccessControlContext context);

  ConcurrentHashMap<?, ?> createOrGetClassLoaderValueMap(ClassLoader loader);
}
