package java.awt;

final class SplashScreenNatives {

  /** Only the java command shows a splash screen, so a program is told that there is none. */
  static long _getInstance() {
    return 0;
  }
}
