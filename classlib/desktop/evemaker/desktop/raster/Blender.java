package evemaker.desktop.raster;

import java.awt.AlphaComposite;
import java.awt.Composite;
import java.util.Arrays;

/** Combines rows of colours with an image, by one of the rules of Porter and Duff. It serves one thread. */
final class Blender {

  private static final int NONE = 0;
  private static final int ALL = 1;
  private static final int OTHER = 2;
  private static final int REST = 3;
  /** By AlphaComposite's rule: the share of the source and of the target, each in terms of the other's alpha. */
  private static final int[] SOURCE_SHARE = {
    0,
    NONE,
    ALL,
    ALL,
    REST,
    OTHER,
    NONE,
    REST,
    NONE,
    NONE,
    OTHER,
    REST,
    REST,
  };
  private static final int[] TARGET_SHARE = {
    0,
    NONE,
    NONE,
    REST,
    ALL,
    NONE,
    OTHER,
    NONE,
    REST,
    ALL,
    REST,
    OTHER,
    REST,
  };

  private final Pixels target;
  private final int rule;
  private final int opacity;
  private int[] before;
  private int[] after;

  Blender(Pixels target, int rule, int opacity) {
    this.target = target;
    this.rule = rule;
    this.opacity = opacity;
  }

  Blender(Pixels target, Composite composite) {
    this(target, ((AlphaComposite) composite).getRule(), Math.round(((AlphaComposite) composite).getAlpha() * 255));
  }

  static int times(int a, int b) {
    int product = a * b + 128;
    return (product + (product >> 8)) >> 8;
  }

  boolean replaces(boolean sourceIsOpaque) {
    return opacity == 255 && (rule == AlphaComposite.SRC || (rule == AlphaComposite.SRC_OVER && sourceIsOpaque));
  }

  /** With a step of 0 the source is one colour. The mask may be null. */
  void blend(int x, int y, int count, int[] source, int at, int step, byte[] mask, int maskAt) {
    if (target.ints != null) {
      blend(target.ints, target.indexOf(x, y), count, source, at, step, mask, maskAt);
      return;
    }
    if (before == null || before.length < count) {
      before = new int[count];
      after = new int[count];
    }
    target.read(x, y, count, before, 0);
    System.arraycopy(before, 0, after, 0, count);
    blend(after, 0, count, source, at, step, mask, maskAt);
    // Other layouts lose something on the way to ARGB and back, so what has not changed is left alone.
    for (int start = 0; start < count; start++) {
      int end = start;
      while (end < count && before[end] != after[end]) end++;
      if (end > start) target.write(x + start, y, end - start, after, start);
      start = end;
    }
  }

  private void blend(int[] row, int to, int count, int[] source, int at, int step, byte[] mask, int maskAt) {
    if (mask == null && step == 0 && replaces(source[at] >>> 24 == 255)) {
      Arrays.fill(row, to, to + count, source[at]);
      return;
    }
    int opaque = target.isOpaque ? 0xff000000 : 0;
    boolean isOver = rule == AlphaComposite.SRC_OVER;
    int opacity = this.opacity;
    for (int end = to + count; to < end; to++, at += step) {
      int coverage = mask == null ? 255 : mask[maskAt++] & 0xff;
      if (coverage == 0) continue;
      int color = source[at];
      int alpha = opacity == 255 ? color >>> 24 : times(color >>> 24, opacity);
      int under = row[to] | opaque;
      if (isOver && under >>> 24 == 255) {
        if (coverage != 255) alpha = times(alpha, coverage);
        if (alpha != 0) row[to] = alpha == 255 ? color : mix(color, under, alpha);
      } else row[to] = combine(color, alpha, under, coverage);
    }
  }

  /** Red and blue are worked on together. */
  static int mix(int color, int under, int alpha) {
    int outer = (color & 0xff00ff) * alpha + (under & 0xff00ff) * (255 - alpha) + 0x800080;
    int green = (color & 0xff00) * alpha + (under & 0xff00) * (255 - alpha) + 0x8000;
    outer = ((outer + ((outer >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
    return 0xff000000 | outer | (((green + (green >>> 8)) >>> 8) & 0xff00);
  }

  private int combine(int color, int alpha, int under, int coverage) {
    int underAlpha = under >>> 24;
    int ofSource = times(times(share(SOURCE_SHARE[rule], underAlpha), coverage), alpha);
    int ofTarget = times(255 - coverage + times(share(TARGET_SHARE[rule], alpha), coverage), underAlpha);
    if (ofSource == 0 && ofTarget == underAlpha && rule == AlphaComposite.SRC_OVER) return under;
    int total = ofSource + ofTarget;
    if (total == 0) return 0;
    int result = Math.min(total, 255) << 24;
    for (int shift = 0; shift < 24; shift += 8) {
      int sum = ((color >> shift) & 0xff) * ofSource + ((under >> shift) & 0xff) * ofTarget;
      result |= ((sum + (total >> 1)) / total) << shift;
    }
    return result;
  }

  private static int share(int kind, int otherAlpha) {
    return kind == NONE ? 0 : kind == ALL ? 255 : kind == OTHER ? otherAlpha : 255 - otherAlpha;
  }
}
