package java.nio.file;

import java.io.IOException;
import java.net.URI;
import java.nio.file.spi.FileSystemProvider;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import sun.nio.fs.DefaultFileSystemProvider;

/** Gives the host's file system, and finds or opens others. */
public final class FileSystems {

  private FileSystems() {}

  public static FileSystem getDefault() {
    return DefaultFileSystemProvider.theFileSystem();
  }

  /** Null if none is installed. */
  static FileSystemProvider providerOf(String scheme) {
    if (scheme.equalsIgnoreCase("file")) return getDefault().provider();
    for (FileSystemProvider provider : FileSystemProvider.installedProviders()) {
      if (scheme.equalsIgnoreCase(provider.getScheme())) return provider;
    }
    return null;
  }

  public static FileSystem getFileSystem(URI uri) {
    if (uri.getScheme() == null) throw new IllegalArgumentException(uri.toString());
    FileSystemProvider provider = providerOf(uri.getScheme());
    if (provider == null) throw notFound(uri);
    return provider.getFileSystem(uri);
  }

  private static RuntimeException notFound(URI uri) {
    return new ProviderNotFoundException("Provider \"" + uri.getScheme() + "\" not found");
  }

  public static FileSystem newFileSystem(URI uri, Map<String, ?> settings) throws IOException {
    return newFileSystem(uri, settings, null);
  }

  public static FileSystem newFileSystem(URI uri, Map<String, ?> settings, ClassLoader loader) throws IOException {
    Opener opener = provider ->
      uri.getScheme().equalsIgnoreCase(provider.getScheme()) ? provider.newFileSystem(uri, settings) : null;
    FileSystem opened = opener.first(loader);
    if (opened == null) throw notFound(uri);
    return opened;
  }

  public static FileSystem newFileSystem(Path path) throws IOException {
    return newFileSystem(path, Collections.emptyMap(), null);
  }

  public static FileSystem newFileSystem(Path path, ClassLoader loader) throws IOException {
    return newFileSystem(path, Collections.emptyMap(), loader);
  }

  public static FileSystem newFileSystem(Path path, Map<String, ?> settings) throws IOException {
    return newFileSystem(path, settings, null);
  }

  public static FileSystem newFileSystem(Path path, Map<String, ?> settings, ClassLoader loader) throws IOException {
    Objects.requireNonNull(path);
    Opener opener = provider -> provider.newFileSystem(path, settings);
    FileSystem opened = opener.first(loader);
    if (opened == null) throw new ProviderNotFoundException("Provider not found");
    return opened;
  }

  /** A target carries the zip file system if it can run this. */
  private interface Opener {
    FileSystem open(FileSystemProvider provider) throws IOException;

    default FileSystem first(ClassLoader loader) throws IOException {
      FileSystem opened = firstOf(FileSystemProvider.installedProviders());
      return opened != null || loader == null ? opened : firstOf(ServiceLoader.load(FileSystemProvider.class, loader));
    }

    default FileSystem firstOf(Iterable<FileSystemProvider> providers) throws IOException {
      for (FileSystemProvider provider : providers) {
        try {
          FileSystem opened = open(provider);
          if (opened != null) return opened;
        } catch (UnsupportedOperationException declined) {
          continue;
        }
      }
      return null;
    }
  }
}
