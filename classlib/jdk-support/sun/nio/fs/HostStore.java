package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileStore;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.FileStoreAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A volume. Only Linux says what is mounted where; elsewhere each root counts as one, of no known type. */
final class HostStore extends FileStore {

  private final String place;
  private final String name;
  private final String type;
  private final boolean readOnly;

  private HostStore(String place, String name, String type, boolean readOnly) {
    this.place = place;
    this.name = name;
    this.type = type;
    this.readOnly = readOnly;
  }

  static List<FileStore> all() {
    List<FileStore> stores = new ArrayList<>();
    try (InputStream in = new FileInputStream("/proc/mounts")) {
      for (String line : new String(in.readAllBytes()).split("\n")) {
        String[] fields = line.split(" ");
        stores.add(new HostStore(fields[1].replace("\\040", " "), fields[0], fields[2], fields[3].startsWith("ro")));
      }
    } catch (IOException notLinux) {
      for (File root : File.listRoots()) stores.add(new HostStore(root.getPath(), root.getPath(), "unknown", false));
    }
    return stores;
  }

  static FileStore of(Path path) throws IOException {
    Path real = path.toRealPath();
    HostStore nearest = null;
    for (FileStore each : all()) {
      HostStore store = (HostStore) each;
      if (real.startsWith(store.place) && (nearest == null || store.place.length() >= nearest.place.length())) nearest =
        store;
    }
    return nearest != null ? nearest : new HostStore(real.toString(), real.getRoot().toString(), "unknown", false);
  }

  public String name() {
    return name;
  }

  public String type() {
    return type;
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public long getTotalSpace() throws IOException {
    return HostFiles.space(place, 0);
  }

  public long getUnallocatedSpace() throws IOException {
    return HostFiles.space(place, 1);
  }

  public long getUsableSpace() throws IOException {
    return HostFiles.space(place, 2);
  }

  public long getBlockSize() throws IOException {
    return HostFiles.space(place, 3);
  }

  public boolean supportsFileAttributeView(Class<? extends FileAttributeView> view) {
    if (view == BasicFileAttributeView.class) return true;
    if (HostFileSystem.IS_WINDOWS) return view == DosFileAttributeView.class;
    return view == PosixFileAttributeView.class || view == FileOwnerAttributeView.class;
  }

  public boolean supportsFileAttributeView(String view) {
    return HostFileSystem.INSTANCE.supportedFileAttributeViews().contains(view);
  }

  public <V extends FileStoreAttributeView> V getFileStoreAttributeView(Class<V> view) {
    Objects.requireNonNull(view);
    return null;
  }

  public Object getAttribute(String attribute) throws IOException {
    if (attribute.equals("totalSpace")) return getTotalSpace();
    if (attribute.equals("usableSpace")) return getUsableSpace();
    if (attribute.equals("unallocatedSpace")) return getUnallocatedSpace();
    throw new UnsupportedOperationException("'" + attribute + "' not recognized");
  }

  public boolean equals(Object other) {
    return other instanceof HostStore && place.equals(((HostStore) other).place);
  }

  public int hashCode() {
    return place.hashCode();
  }

  public String toString() {
    return place + " (" + name + ")";
  }
}
