package java.util.concurrent.locks;

/** A lock that many may read under, or one write under. */
public interface ReadWriteLock {
  Lock readLock();
  Lock writeLock();
}
