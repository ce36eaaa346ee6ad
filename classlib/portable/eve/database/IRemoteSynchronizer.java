package eve.database;

import java.io.IOException;
import java.util.Vector;

/** The other side of a synchronisation. Indexes refer to its lists as they were when it last counted them. */
public interface IRemoteSynchronizer {
  int OPTION_SYNCHRONIZE_ALL_ENTRIES = 1;

  int getSetOptions(int set, int clear);

  int countUnsynchronizedEntries() throws IOException;

  /** Each is the bytes of an entry. */
  Vector getUnsynchronizedEntries(int first, int count) throws IOException;

  void markAsSynchronized(int[] indexes, int start, int count) throws IOException;

  int countDeletedEntries() throws IOException;

  long[] getDeletedEntries(int first, int count) throws IOException;

  /** Erases tombstones. */
  void eraseDeleted(int[] indexes, int start, int count) throws IOException;

  void addEntries(Vector encoded) throws IOException;

  void eraseEntries(long[] oids, int start, int count) throws IOException;
}
