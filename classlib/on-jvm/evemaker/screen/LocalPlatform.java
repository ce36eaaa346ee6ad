package evemaker.screen;

import evemaker.awt.AwtPlatform;

/** Chooses the platform on a standard JVM. on-vm has a class of the same name. */
final class LocalPlatform {

  private LocalPlatform() {}

  static Platform create() {
    return new AwtPlatform();
  }

  /** AWT has nothing to get ready: it starts with its first use. */
  static void prepare() {}
}
