package java.util.logging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Supplier;

/** How much a log record matters. */
public class Level implements Serializable {

  private static final long serialVersionUID = -8176160795706313070L;
  private static final List<Level> KNOWN = new ArrayList<>();
  public static final Level OFF = new Level("OFF", Integer.MAX_VALUE);
  public static final Level SEVERE = new Level("SEVERE", 1000);
  public static final Level WARNING = new Level("WARNING", 900);
  public static final Level INFO = new Level("INFO", 800);
  public static final Level CONFIG = new Level("CONFIG", 700);
  public static final Level FINE = new Level("FINE", 500);
  public static final Level FINER = new Level("FINER", 400);
  public static final Level FINEST = new Level("FINEST", 300);
  public static final Level ALL = new Level("ALL", Integer.MIN_VALUE);
  private final String name;
  private final int value;
  private String resourceBundleName;
  /** Set only with a bundle's name, so that other programs do not carry the classes that read bundles. */
  private transient Supplier<String> localName;

  public static Level parse(String text) {
    for (Level level : KNOWN) {
      if (text.equals(level.name) || text.equals(Integer.toString(level.value))) return level;
    }
    try {
      return new Level(text, Integer.parseInt(text));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("Bad level \"" + text + "\"");
    }
  }

  boolean admits(Level other) {
    return other.value >= value && value != Integer.MAX_VALUE;
  }

  public String getName() {
    return name;
  }

  public final int intValue() {
    return value;
  }

  public final String toString() {
    return name;
  }

  public boolean equals(Object other) {
    return other instanceof Level && ((Level) other).value == value;
  }

  public int hashCode() {
    return value;
  }

  protected Level(String name, int value) {
    this.name = Objects.requireNonNull(name);
    this.value = value;
    KNOWN.add(this);
  }

  protected Level(String name, int value, String bundleName) {
    this(name, value);
    resourceBundleName = bundleName;
    if (bundleName != null) localName = () -> ResourceBundle.getBundle(bundleName).getString(name);
  }

  public String getResourceBundleName() {
    return resourceBundleName;
  }

  public String getLocalizedName() {
    try {
      return localName == null ? name : localName.get();
    } catch (MissingResourceException untranslated) {
      return name;
    }
  }

  private Object readResolve() {
    for (Level level : KNOWN) if (level.value == value && level.name.equals(name)) return level;
    return this;
  }

  // The JDK's management bean calls these two.
  static Level findLevel(String text) {
    try {
      return parse(text);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  final String getLevelName() {
    return name;
  }
}
