package com.sun.media.sound;

/** What the host's sound has: a speaker, and neither MIDI ports nor a mixer's controls. */
final class Platform {

  private Platform() {}

  /** The JDK calls this to have its library loaded, and there is none. */
  static void initialize() {}

  static boolean isBigEndian() {
    return false;
  }

  static boolean isDirectAudioEnabled() {
    return true;
  }

  static boolean isMidiIOEnabled() {
    return false;
  }

  static boolean isPortsEnabled() {
    return false;
  }
}
