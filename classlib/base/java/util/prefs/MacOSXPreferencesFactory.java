package java.util.prefs;

/** What the JDK's {@code Preferences} asks for on macOS. */
public class MacOSXPreferencesFactory extends FileSystemPreferencesFactory {}
