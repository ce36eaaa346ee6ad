package eve.fx.points;

import eve.fx.Color;
import eve.fx.IPath;
import eve.sys.ImageData;

/** What a PointGraphics draws on. Text is placed by its top left corner. */
public interface IPointCanvas extends IPath {
  void setPen(Color color, int style, double width, double height, float miterLimit);

  void setBrush(Color color, int style, int rule);

  void setFont(PointFont font);

  void setTransform(AffineTransform transform);

  void getUnityTransform(AffineTransform target);

  PointFontMetrics getPointFontMetrics(PointFont font);

  IPointDocument getDocument();

  void drawLine(double x1, double y1, double x2, double y2);

  void drawLines(double[] x, double[] y, int xOffset, int yOffset, int count, boolean close);

  void drawText(char[] text, int offset, int length, double x, double y);

  void drawImageData(ImageData image, double x, double y, double width, double height, PointRect area, int options);

  void paintPath(boolean fill, boolean stroke);

  void paintPolygon(double[] x, double[] y, int xOffset, int yOffset, int count, boolean fill, boolean stroke);

  void paintRect(double x, double y, double width, double height, boolean fill, boolean stroke);

  void freePointCanvas();
}
