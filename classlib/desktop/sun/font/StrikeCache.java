package sun.font;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;

/** Decides how long a font keeps a strike. Ours hold no native memory, so the collector does the rest. */
public final class StrikeCache {

  private static final FontStrike[] RECENT = new FontStrike[8];
  private static int oldest;

  private StrikeCache() {}

  /** Keeps the strike alive for a while. */
  static void refStrike(FontStrike strike) {
    RECENT[oldest] = strike;
    oldest = (oldest + 1) % RECENT.length;
  }

  public static Reference<FontStrike> getStrikeRef(FontStrike strike, boolean isWeak) {
    return isWeak ? new WeakReference<>(strike) : new SoftReference<>(strike);
  }
}
