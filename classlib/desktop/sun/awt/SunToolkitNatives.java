package sun.awt;

final class SunToolkitNatives {

  /** Only the java command shows a splash screen, so there is none to close. */
  static void closeSplashScreen() {}
}
