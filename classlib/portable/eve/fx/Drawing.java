package eve.fx;

import eve.sys.ImageData;
import eve.sys.Reflection;

/** An image with a place, which may draw itself in code: override doDraw. */
public class Drawing extends ImageObject implements ImageData {

  public static final int AlwaysOnTop = 32;
  public static final int CompletelyIn = 0x800;
  public static final int HasBorder = 8;
  public static final int HasChanged = 0x2000;
  public static final int HasMoved = 0x1000;
  public static final int InUse = 64;
  public static final int IsAnimated = 0x40000;
  public static final int IsEmpty = 16;
  public static final int IsInvisible = 4;
  public static final int IsLocked = 0x400;
  public static final int IsMoveable = 0x200;
  public static final int IsNotHot = 0x100;
  public static final int IsNotStill = 0x4000;
  public static final int IsPrepared = 2;
  public static final int IsPreparing = 1;
  public static final int KeepOnScreen = 0x20000;
  public static final int MouseMustBeOver = 0x10000;
  public static final int RelativeToOrigin = 0x8000;

  public boolean freeImageWithDrawing;
  public Area hotArea;
  public Polygon hotPolygon;
  protected IImage image;
  public Rect lastDrawn = new Rect(0, 0, -1, -1);
  public Rect location = new Rect();
  public int properties;

  public Drawing() {}

  public Drawing(ImageData image, Object mask) {
    setImage(mask == null ? image : new Picture(image, mask, 0));
  }

  public Drawing(String name, Object mask) {
    setImage(new Picture(name, mask, 0));
  }

  public void setImage(ImageData source) {
    image = ImageAdapter.toIImage(source, null);
    if (image != null) setSize(image.getWidth(), image.getHeight());
  }

  public IImage getImage() {
    return image;
  }

  public int getWidth() {
    return location.width;
  }

  public int getHeight() {
    return location.height;
  }

  public void setSize(int width, int height) {
    setRect(location.x, location.y, width, height);
  }

  public void setLocation(int x, int y) {
    location.x = x;
    location.y = y;
  }

  public void setRect(int x, int y, int width, int height) {
    location.set(x, y, width, height);
    this.width = width;
    this.height = height;
  }

  public Point getLocation(Point target) {
    return Point.unNull(target).set(location);
  }

  public Dimension getSize(Dimension target) {
    return Dimension.unNull(target).set(location);
  }

  public Rect getDim(Rect target) {
    return location.getRect(target);
  }

  public Color getBackground() {
    return image == null ? background : image.getBackground();
  }

  protected Color getUnusedColor() {
    return new Color(80, 255, 80);
  }

  public boolean usesAlpha() {
    return image == null || image.usesAlpha();
  }

  public void free() {
    if (freeImageWithDrawing && image != null) image.free();
  }

  /** Draws with the top left at 0,0. */
  public void doDraw(Graphics g, int options) {
    if (image != null) image.draw(g, 0, 0, options);
  }

  public void draw(Graphics g) {
    if ((properties & IsInvisible) == 0) draw(g, location.x, location.y, 0);
  }

  public void draw(Graphics g, int x, int y, int options) {
    g.translate(x, y);
    try {
      doDraw(g, options);
    } finally {
      g.translate(-x, -y);
    }
    if ((properties & HasBorder) != 0 || (options & OUTLINED) != 0) drawBorder(g, x, y, options);
  }

  public void drawBorder(Graphics g, int x, int y, int options) {
    g.setColor(Color.Black);
    g.drawRect(x, y, location.width, location.height);
  }

  public void drawn(Rect where) {
    lastDrawn.set(where == null ? location : where);
    properties &= ~(HasChanged | HasMoved);
  }

  public int[] getPixels(int[] target, int offset, int x, int y, int width, int height, int stride) {
    Image copy = new Image(width, height, TYPE_ARGB);
    draw(new Graphics(copy), -x, -y, 0);
    return copy.getPixels(target, offset, 0, 0, width, height, stride);
  }

  public boolean isWriteableImage() {
    return image != null && image.isWriteableImage();
  }

  public boolean setPixels(int[] source, int offset, int x, int y, int width, int height, int stride) {
    return image != null && image.setPixels(source, offset, x, y, width, height, stride);
  }

  public void setHotAreaInImage(Area area) {
    hotArea = area;
    hotPolygon = area instanceof Polygon ? (Polygon) area : null;
  }

  public Area getHotArea() {
    if (hotPolygon != null) return new Polygon(hotPolygon, location.x, location.y);
    if (hotArea == null) return getDim(null);
    Rect area = hotArea.getRect(null);
    return area.set(area.x + location.x, area.y + location.y, area.width, area.height);
  }

  public boolean onHotArea(int x, int y) {
    return (properties & IsNotHot) == 0 && getHotArea().isIn(x, y);
  }

  public Object getNew() {
    return Reflection.newInstance(getClass());
  }

  public Object getCopy() {
    Drawing copy = (Drawing) getNew();
    copy.copyFrom(this);
    return copy;
  }

  public void copyFrom(Object other) {
    Drawing from = (Drawing) other;
    image = from.image;
    properties = from.properties;
    hotArea = from.hotArea;
    hotPolygon = from.hotPolygon;
    setRect(from.location.x, from.location.y, from.location.width, from.location.height);
  }

  public int compareTo(Object other) {
    return other == this ? 0 : 1;
  }
}
