package java.util.prefs;

/** What the JDK's {@code Preferences} asks for on Windows. */
public class WindowsPreferencesFactory extends FileSystemPreferencesFactory {}
