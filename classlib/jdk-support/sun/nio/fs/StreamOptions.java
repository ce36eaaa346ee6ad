package sun.nio.fs;

import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** Checks and completes the options with which a stream is opened. */
public final class StreamOptions {

  private StreamOptions() {}

  public static Set<OpenOption> forInput(OpenOption[] options) {
    Set<OpenOption> all = new HashSet<>();
    for (OpenOption option : options) {
      if (option == StandardOpenOption.APPEND || option == StandardOpenOption.WRITE) {
        throw new UnsupportedOperationException("'" + option + "' not allowed");
      }
      all.add(option);
    }
    return all;
  }

  public static Set<OpenOption> forOutput(OpenOption[] options) {
    Set<OpenOption> all = new HashSet<>();
    for (OpenOption option : options) {
      if (option == StandardOpenOption.READ) throw new IllegalArgumentException("READ not allowed");
      all.add(option);
    }
    if (all.isEmpty()) {
      all.add(StandardOpenOption.CREATE);
      all.add(StandardOpenOption.TRUNCATE_EXISTING);
    }
    all.add(StandardOpenOption.WRITE);
    return all;
  }
}
