package eve.fx.points;

import eve.sys.ImageData;
import eve.util.StringList;

/** A cell that shows lines of text, or an image. */
public class DataCell extends PrintCell {

  public static final int ROTATE_NONE = 0;
  public static final int ROTATE_90 = 1;
  public static final int ROTATE_180 = 2;
  public static final int ROTATE_270 = 3;

  public String text = "";
  public PointImage image;
  public int alignment;
  public int anchor = WEST;
  public int rotation;

  public DataCell() {}

  public DataCell(String text) {
    this.text = text;
  }

  public DataCell(PointImage image) {
    this.image = image;
  }

  public DataCell(ImageData image, double width, double height) {
    setImage(image, width, height);
  }

  public DataCell setText(String text) {
    this.text = text;
    return this;
  }

  public void setImage(ImageData pixels, double width, double height) {
    image = new PointImageAdapter(pixels, width, height);
  }

  public DataCell setTextPosition(int alignment, int anchor) {
    this.alignment = alignment;
    this.anchor = anchor;
    return this;
  }

  public void getText(StringList lines) {
    if (text != null) lines.split(text, '\n');
  }

  protected void calculateSizes() {
    super.calculateSizes();
    PointRect content = image == null ? getTextSize(getFont(), pointGraphics, null) : imageSize();
    preferredWidth += isSideways() ? content.height : content.width;
    preferredHeight += isSideways() ? content.width : content.height;
  }

  public void doPaint(PointGraphics g, PointRect area) {
    double across = width - leftSpace - rightSpace;
    double down = height - topSpace - bottomSpace;
    PointRect inside = new PointRect(0, 0, isSideways() ? down : across, isSideways() ? across : down);
    TransformState state = g
      .getTransformState()
      .translate(leftSpace, topSpace)
      .rotatePageRightAngle(rotation, across, down);
    if (image == null) {
      g.setFont(getFont());
      g.setColor(getForeground());
      g.drawText(getCachedText(), 0, 0, inside.width, inside.height, alignment, anchor);
    } else {
      PointRect place = imageSize();
      PointGraphics.anchor(place, inside, anchor);
      image.draw(g, place.x, place.y, null, 0);
    }
    state.restore();
  }

  private PointRect imageSize() {
    return new PointRect(0, 0, image.getPointWidth(), image.getPointHeight());
  }

  private boolean isSideways() {
    return (rotation & 1) != 0;
  }
}
