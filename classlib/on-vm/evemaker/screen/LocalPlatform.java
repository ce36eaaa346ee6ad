package evemaker.screen;

/** Chooses the platform on our VM. on-jvm has a class of the same name. */
final class LocalPlatform {

  private LocalPlatform() {}

  static Platform create() {
    return new VmPlatform();
  }

  static void prepare() {
    VmPlatform.prepare();
  }
}
