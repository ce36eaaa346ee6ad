package eve.fx.points;

/** A PointGraphics with no canvas, for a subclass that draws by itself. */
public abstract class PointGraphicsAdapter extends PointGraphics {

  public PointGraphicsAdapter() {}
}
