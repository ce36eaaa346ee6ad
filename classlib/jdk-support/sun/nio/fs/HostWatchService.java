package sun.nio.fs;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Has the host watch folders. A thread of its own hands what the host reports to the keys. */
final class HostWatchService extends AbstractWatchService {

  private final Object inbox = newInbox();
  private final Map<Integer, Key> keys = new HashMap<>();
  private int keyCount;

  HostWatchService() {
    Thread thread = new Thread(this::deliver, "FileSystemWatchService");
    thread.setDaemon(true);
    thread.start();
  }

  static WatchKey register(
    WatchService watcher,
    Path folder,
    WatchEvent.Kind<?>[] kinds,
    WatchEvent.Modifier[] modifiers
  ) throws IOException {
    if (!(Objects.requireNonNull(watcher) instanceof HostWatchService)) throw new ProviderMismatchException();
    return ((HostWatchService) watcher).register(folder, kinds, modifiers);
  }

  synchronized WatchKey register(Path folder, WatchEvent.Kind<?>[] kinds, WatchEvent.Modifier... modifiers)
    throws IOException {
    Map<String, WatchEvent.Kind<?>> wanted = new HashMap<>();
    for (WatchEvent.Kind<?> kind : kinds) {
      if (kind == StandardWatchEventKinds.ENTRY_CREATE) wanted.put("created", kind);
      else if (kind == StandardWatchEventKinds.ENTRY_DELETE) wanted.put("deleted", kind);
      else if (kind == StandardWatchEventKinds.ENTRY_MODIFY) wanted.put("modified", kind);
      else if (kind != StandardWatchEventKinds.OVERFLOW) throw new UnsupportedOperationException(kind.name());
    }
    if (wanted.isEmpty()) throw new IllegalArgumentException("No events to register");
    for (WatchEvent.Modifier modifier : modifiers) {
      // These say how often to poll, where the system does not report changes by itself.
      if (!modifier.getClass().getName().endsWith(".SensitivityWatchEventModifier")) {
        throw new UnsupportedOperationException("Modifier not supported");
      }
    }
    if (!isOpen()) throw new ClosedWatchServiceException();
    Path real = folder.toRealPath();
    if (!Files.isDirectory(real)) throw new NotDirectoryException(folder.toString());
    Key key = null;
    for (Key each : keys.values()) if (each.real.equals(real)) key = each;
    if (key == null) {
      int number = ++keyCount;
      HostCalls.run(folder, null, () -> watch(inbox, number, real.toString()));
      key = new Key(folder, real, number);
      keys.put(number, key);
    }
    key.wanted = wanted;
    return key;
  }

  private void deliver() {
    while (isOpen()) {
      String[] changes = nextChanges(inbox);
      for (int i = 0; i < changes.length; i += 3) deliver(Integer.parseInt(changes[i]), changes[i + 1], changes[i + 2]);
    }
  }

  private synchronized void deliver(int number, String change, String name) {
    Key key = keys.get(number);
    if (key == null) return;
    if (change.equals("ended")) {
      key.cancel();
      key.signal();
    } else if (key.wanted.containsKey(change)) {
      key.signalEvent(key.wanted.get(change), new HostPath(name));
    }
  }

  synchronized void implClose() {
    for (Key key : new ArrayList<>(keys.values())) key.cancel();
    wake(inbox);
  }

  private final class Key extends AbstractWatchKey {

    final Path real;
    final int number;
    /** By the host's word for the change. */
    Map<String, WatchEvent.Kind<?>> wanted;
    private volatile boolean valid = true;

    Key(Path folder, Path real, int number) {
      super(folder, HostWatchService.this);
      this.real = real;
      this.number = number;
    }

    public boolean isValid() {
      return valid;
    }

    public void cancel() {
      synchronized (HostWatchService.this) {
        valid = false;
        keys.remove(number);
        unwatch(inbox, number);
      }
    }
  }

  private static native Object newInbox();

  private static native void watch(Object inbox, int key, String folder) throws IOException;

  private static native void unwatch(Object inbox, int key);

  /** Waits. For each change: the key's number, what happened, and the entry's name. */
  private static native String[] nextChanges(Object inbox);

  private static native void wake(Object inbox);
}
