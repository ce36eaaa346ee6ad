package sun.nio.ch;

import jdk.internal.ref.Cleaner;

/** The JDK's interface, which we have so that a direct buffer needs nothing from a JDK. */
public interface DirectBuffer {
  long address();
  Object attachment();
  Cleaner cleaner();
}
