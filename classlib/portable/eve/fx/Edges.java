package eve.fx;

/** Draws the borders of controls, flat whatever relief they ask for. */
final class Edges implements GraphicsConstants {

  private static final int LINE = 0xffb4bac2;

  private Edges() {}

  static void draw(Graphics g, Rect area, int style, boolean flat, Color fill, Color outline) {
    int sides = style & BF_RECT;
    if (!Color.isNull(fill)) g.fill(area.x, area.y, area.width, area.height, fill.toInt());
    if ((style & BDR_NOBORDER) != 0 || (style & (BDR_INNER | BDR_OUTER | BDR_OUTLINE | BDR_DOTTED)) == 0) return;
    if ((style & BDR_DOTTED) != 0) {
      Pen before = g.setPen(new Pen(outline, Pen.DOT, 1));
      g.drawRect(area.x, area.y, area.width, area.height);
      g.set(before);
      return;
    }
    boolean plain = (flat || (style & (BDR_INNER | BDR_OUTER)) == 0) && !Color.isNull(outline);
    int argb = plain ? outline.toInt() : LINE;
    if ((sides & BF_TOP) != 0) g.fill(area.x, area.y, area.width, 1, argb);
    if ((sides & BF_BOTTOM) != 0) g.fill(area.x, area.y + area.height - 1, area.width, 1, argb);
    if ((sides & BF_LEFT) != 0) g.fill(area.x, area.y, 1, area.height, argb);
    if ((sides & BF_RIGHT) != 0) g.fill(area.x + area.width - 1, area.y, 1, area.height, argb);
  }
}
