package eve.database;

import java.io.IOException;
import java.util.Vector;

/** The other side, as a synchroniser's own methods reach it, one record at a time. */
final class OneByOne implements IRemoteSynchronizer {

  private final Synchronizer local;

  OneByOne(Synchronizer local) {
    this.local = local;
  }

  public int getSetOptions(int set, int clear) {
    return local.getSetOptions(set, clear);
  }

  public int countUnsynchronizedEntries() throws IOException {
    return local.countRemoteUnsynchronizedEntries();
  }

  public Vector getUnsynchronizedEntries(int first, int count) throws IOException {
    Vector encoded = new Vector();
    for (int i = 0; i < count; i++) encoded.add(local.getRemoteUnsynchronizedEntry(first + i));
    return encoded;
  }

  public void markAsSynchronized(int[] indexes, int start, int count) throws IOException {
    for (int i = 0; i < count; i++) local.markRemoteAsSynchronized(indexes[start + i]);
  }

  public int countDeletedEntries() throws IOException {
    return local.countRemoteDeletedEntries();
  }

  public long[] getDeletedEntries(int first, int count) throws IOException {
    long[] oids = new long[count];
    for (int i = 0; i < count; i++) oids[i] = local.getRemoteDeletedEntry(first + i);
    return oids;
  }

  public void eraseDeleted(int[] indexes, int start, int count) throws IOException {
    for (int i = 0; i < count; i++) local.eraseDeletedOnRemote(indexes[start + i]);
  }

  public void addEntries(Vector encoded) throws IOException {
    for (Object each : encoded) local.sendEntryToRemote(local.decode(each));
  }

  public void eraseEntries(long[] oids, int start, int count) throws IOException {
    for (int i = 0; i < count; i++) local.eraseEntryOnRemote(oids[start + i]);
  }
}
