package evemaker.internal.host;

/** The places that the VM's own loaders read, by number: the library, and then each entry of the class path. */
public final class ClassPlaces {

  public static final int LIBRARY = 0;
  public static final int FIRST_OF_APPLICATION = 1;

  private ClassPlaces() {}

  public static native int count();

  /** Null if that place has no such file. */
  public static native byte[] read(int place, String name);

  /** Whether the place has a file or a folder of that name. */
  public static native boolean holds(int place, String name);

  /** The {@code file:} URL of a folder or a jar. Null for anything that only the VM can open. */
  public static native String location(int place);

  /** The place that a class of the VM's own loaders came from, or -1. */
  public static int of(Class<?> type) {
    String file = type.getName().replace('.', '/') + ".class";
    for (int place = 0; place < count(); place++) if (holds(place, file)) return place;
    return -1;
  }
}
