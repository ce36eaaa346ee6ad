package eve.fx.points;

/** A document that must know its fonts before they are used. */
public interface IPointDocument {
  void prepareFont(PointFont font, PointFontDescriptor descriptor);
}
