package java.lang.reflect;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The flags of a class file's classes, members and modules (JVMS 4.1, 4.5, 4.6). */
public enum AccessFlag {
  PUBLIC(0x1, true, Location.CLASS, Location.FIELD, Location.METHOD, Location.INNER_CLASS),
  PRIVATE(0x2, true, Location.FIELD, Location.METHOD, Location.INNER_CLASS),
  PROTECTED(0x4, true, Location.FIELD, Location.METHOD, Location.INNER_CLASS),
  STATIC(0x8, true, Location.FIELD, Location.METHOD, Location.INNER_CLASS),
  FINAL(0x10, true, Location.CLASS, Location.FIELD, Location.METHOD, Location.INNER_CLASS, Location.METHOD_PARAMETER),
  SUPER(0x20, false, Location.CLASS),
  OPEN(0x20, false, Location.MODULE),
  TRANSITIVE(0x20, false, Location.MODULE_REQUIRES),
  SYNCHRONIZED(0x20, true, Location.METHOD),
  STATIC_PHASE(0x40, false, Location.MODULE_REQUIRES),
  VOLATILE(0x40, true, Location.FIELD),
  BRIDGE(0x40, false, Location.METHOD),
  TRANSIENT(0x80, true, Location.FIELD),
  VARARGS(0x80, false, Location.METHOD),
  NATIVE(0x100, true, Location.METHOD),
  INTERFACE(0x200, false, Location.CLASS, Location.INNER_CLASS),
  ABSTRACT(0x400, true, Location.CLASS, Location.METHOD, Location.INNER_CLASS),
  STRICT(0x800, true, Location.METHOD),
  SYNTHETIC(0x1000, false, Location.values()),
  ANNOTATION(0x2000, false, Location.CLASS, Location.INNER_CLASS),
  ENUM(0x4000, false, Location.CLASS, Location.FIELD, Location.INNER_CLASS),
  MANDATED(
    0x8000,
    false,
    Location.METHOD_PARAMETER,
    Location.MODULE,
    Location.MODULE_REQUIRES,
    Location.MODULE_EXPORTS,
    Location.MODULE_OPENS
  ),
  MODULE(0x8000, false, Location.CLASS);

  public enum Location {
    CLASS,
    FIELD,
    METHOD,
    INNER_CLASS,
    METHOD_PARAMETER,
    MODULE,
    MODULE_REQUIRES,
    MODULE_EXPORTS,
    MODULE_OPENS,
  }

  private final int mask;
  private final boolean isInSource;
  private final Set<Location> locations;

  AccessFlag(int mask, boolean isInSource, Location... locations) {
    this.mask = mask;
    this.isInSource = isInSource;
    this.locations = Set.of(locations);
  }

  public int mask() {
    return mask;
  }

  public boolean sourceModifier() {
    return isInSource;
  }

  public Set<Location> locations() {
    return locations;
  }

  /** Not in the standard API: the flags that the bits stand for at that place. */
  public static Set<AccessFlag> of(int bits, Location location) {
    Set<AccessFlag> flags = EnumSet.noneOf(AccessFlag.class);
    for (AccessFlag flag : values()) if ((bits & flag.mask) != 0 && flag.locations.contains(location)) flags.add(flag);
    return Collections.unmodifiableSet(flags);
  }
}
