package evemaker.support;

import eve.io.Io;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;

/** Files in the user's .eve-config folder that are replaced whole or not at all, and that only their owner can read. */
public final class Settings {

  private Settings() {}

  public static Path fileOf(String key) {
    return Paths.get(Io.getConfigFile(key).getFullPath());
  }

  /** Null if nothing was saved. */
  public static String read(String key) throws IOException {
    Path file = fileOf(key);
    if (Files.notExists(file)) return null;
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\ufeff", "").trim();
    } catch (IOException e) {
      throw new IOException(file + " cannot be read (" + e + ").", e);
    }
  }

  public static void write(String key, String text) throws IOException {
    Path file = fileOf(key);
    Path staged = null;
    try {
      if (Files.exists(file)) file = file.toRealPath();
      staged = Files.createTempFile(Files.createDirectories(file.getParent()), "saving", ".tmp");
      try (FileOutputStream out = new FileOutputStream(staged.toFile())) {
        out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
        out.getFD().sync();
      }
      Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (staged != null) staged.toFile().delete();
      throw new IOException(file + " cannot be written (" + e + "). It is as it was.", e);
    }
  }

  public static boolean delete(String key) throws IOException {
    return Files.deleteIfExists(fileOf(key));
  }

  /** For a file that cannot be understood, so that the next save does not destroy it. */
  public static Path keepCopy(String key) throws IOException {
    Path file = fileOf(key);
    for (int number = 1; ; number++) {
      Path kept = file.resolveSibling(file.getFileName() + ".damaged" + (number == 1 ? "" : "-" + number));
      if (Files.notExists(kept)) return Files.copy(file, kept);
    }
  }
}
