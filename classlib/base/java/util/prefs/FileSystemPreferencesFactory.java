package java.util.prefs;

import java.io.File;

/** Keeps preferences in files on every system, where Java keeps them on Linux. */
public class FileSystemPreferencesFactory implements PreferencesFactory {

  private static Preferences user;
  private static Preferences system;

  public Preferences userRoot() {
    synchronized (FileSystemPreferencesFactory.class) {
      String home = System.getProperty("java.util.prefs.userRoot", System.getProperty("user.home"));
      if (user == null) user = new FileSystemPreferences(new File(home, ".java/.userPrefs"));
      return user;
    }
  }

  public Preferences systemRoot() {
    synchronized (FileSystemPreferencesFactory.class) {
      String shared = File.separatorChar == '\\' ? System.getenv("ProgramData") : null;
      String home = System.getProperty("java.util.prefs.systemRoot", (shared != null ? shared : "/etc") + "/.java");
      if (system == null) system = new FileSystemPreferences(new File(home, ".systemPrefs"));
      return system;
    }
  }
}
