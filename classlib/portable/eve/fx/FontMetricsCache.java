package eve.fx;

/** Keeps the metrics that were last asked for. */
public class FontMetricsCache {

  private FontMetrics last;

  public FontMetrics get(Font font, Graphics g) {
    return get(font, g.getSurface());
  }

  public FontMetrics get(Font font, ISurface surface) {
    if (last == null || !last.isSame(font, surface)) last = new FontMetrics(font, surface);
    return last;
  }
}
