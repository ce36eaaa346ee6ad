package java.util.concurrent;

import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;
import java.security.AccessControlContext;
import java.util.Random;

/** A generator that cannot be seeded. Only one thread runs at a time, so they all share it. */
public class ThreadLocalRandom extends Random {

  private static final ThreadLocalRandom SHARED = new ThreadLocalRandom();

  private static int probe = 1;

  private ThreadLocalRandom() {}

  public static ThreadLocalRandom current() {
    return SHARED;
  }

  public void setSeed(long seed) {
    if (SHARED != null) throw new UnsupportedOperationException();
    super.setSeed(seed);
  }

  // The JDK's pools spread threads over their queues by a probe. One serves all here, since only one thread runs at a time.
  static int getProbe() {
    return probe;
  }

  static void localInit() {
    advanceProbe(probe);
  }

  static int advanceProbe(int last) {
    probe = (last * 0x9e3779b9 + 0x7f4a7c15) | 1;
    return probe;
  }

  static int nextSecondarySeed() {
    return SHARED.nextInt() | 1;
  }

  static void eraseThreadLocals(Thread thread) {
    Members.set(Metadata.fieldsNamed(Thread.class, "threadLocals")[0], thread, null);
  }

  /** A thread's context means nothing without a security manager. */
  static void setInheritedAccessControlContext(Thread thread, AccessControlContext context) {}
}
