package java.security;

import java.nio.ByteBuffer;

/** A loader that records where its classes came from. */
public class SecureClassLoader extends ClassLoader {

  protected SecureClassLoader() {}

  protected SecureClassLoader(ClassLoader parent) {
    super(parent);
  }

  protected SecureClassLoader(String name, ClassLoader parent) {
    super(name, parent);
  }

  protected final Class<?> defineClass(String name, byte[] bytes, int offset, int length, CodeSource source) {
    return defineClass(name, bytes, offset, length, new ProtectionDomain(source, getPermissions(source), this, null));
  }

  protected PermissionCollection getPermissions(CodeSource source) {
    return new Permissions();
  }

  protected final Class<?> defineClass(String name, ByteBuffer buffer, CodeSource source) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return defineClass(name, bytes, 0, bytes.length, source);
  }
}
