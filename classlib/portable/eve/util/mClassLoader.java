package eve.util;

import eve.io.File;
import eve.io.StreamUtils;
import eve.io.filestore.FileStore;
import eve.io.filestore.FileStoreEntry;
import eve.sys.WeakSet;
import evemaker.support.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.util.Hashtable;
import java.util.Vector;

/** Loads classes and resources from an archive or a folder. Vm and Type look in every such loader that is in use. */
public class mClassLoader extends ClassLoader {

  public FileStore fileStore;
  public File sourceDirectory;
  protected Hashtable loaded = new Hashtable();

  public mClassLoader() {
    super(Resources.loaders(null).get(0));
    addClassLoader(this);
  }

  private static synchronized WeakSet loaders() {
    if (Resources.added == null) Resources.added = new WeakSet();
    return Resources.added;
  }

  public static void addClassLoader(ClassLoader loader) {
    loaders().add(loader);
  }

  public static void removeClassLoader(ClassLoader loader) {
    loaders().remove(loader);
  }

  public static int getClassLoaders(Vector destination) {
    return loaders().getRefs(destination);
  }

  public static InputStream loadResourceFromAll(String name) {
    for (Object loader : loaders().getRefs()) {
      InputStream in = ((ClassLoader) loader).getResourceAsStream(name);
      if (in != null) return in;
    }
    return null;
  }

  /** Null when neither the archive nor the folder has it. */
  protected InputStream getInputStreamFor(String path) {
    try {
      FileStoreEntry entry = fileStore == null ? null : fileStore.findEntry(path);
      if (entry != null) return fileStore.openInputStream(entry);
      return sourceDirectory == null ? null : sourceDirectory.getChild(path).toReadableStream();
    } catch (IOException e) {
      return null;
    }
  }

  public InputStream openResource(String name) {
    return getInputStreamFor(name.startsWith("/") ? name.substring(1) : name);
  }

  public InputStream getResourceAsStream(String name) {
    InputStream in = openResource(name);
    return in == null ? super.getResourceAsStream(name) : in;
  }

  protected ByteArray findClassBytes(String name) {
    try (InputStream in = getInputStreamFor(name.replace('.', '/') + ".class")) {
      return in == null ? null : StreamUtils.readAllBytes(null, in, null);
    } catch (IOException e) {
      return null;
    }
  }

  protected Class findCachedClass(String name) {
    return (Class) loaded.get(name);
  }

  protected void cacheClass(String name, Class type) {
    loaded.put(name, type);
  }

  protected Class findClass(String name) throws ClassNotFoundException {
    Class type = findCachedClass(name);
    if (type != null) return type;
    ByteArray bytes = findClassBytes(name);
    if (bytes == null) throw new ClassNotFoundException(name);
    type = defineClass(name, bytes.data, 0, bytes.length);
    cacheClass(name, type);
    return type;
  }
}
