package java.awt;

import java.awt.peer.ComponentPeer;

final class AWTEventNatives {

  /** Our events have no twin in the window system that would have to follow. */
  static void nativeSetSource(AWTEvent self, ComponentPeer peer) {}
}
