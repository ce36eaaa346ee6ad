package evemaker.internal.charset;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** Applies {@code -Dfile.encoding} and its relatives before the program starts. */
public final class GivenEncodings {

  private GivenEncodings() {}

  /** The names are for files, standard output and standard error. */
  public static void set(String[] names) {
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, named(names[1])));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, named(names[2])));
    Text.givenDefault = named(names[0]);
  }

  /** As on Java, one that is not known gives UTF-8. */
  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return Utf8Charset.INSTANCE;
    }
  }
}
