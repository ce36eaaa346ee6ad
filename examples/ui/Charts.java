import eve.fx.Color;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.ui.Control;
import eve.ui.Form;
import java.util.ArrayList;
import java.util.List;

/** Drawing on a control: each click adds a point to a chart. */
public class Charts extends Form {

  public Charts() {
    title = "Chart";
    addLast(new Chart()).setPreferredSize(240, 160);
  }

  static class Chart extends Control {

    private final List<Point> points = new ArrayList<>();

    public void penPressed(Point where) {
      points.add(new Point(where.x, where.y));
      repaintNow();
    }

    public void doPaint(Graphics g, Rect area) {
      g.setColor(Color.White);
      g.fillRect(0, 0, width, height);
      g.setColor(Color.DarkBlue);
      g.setFont(getFont());
      g.drawText("Points: " + points.size(), 4, 4);
      Point before = null;
      for (Point point : points) {
        g.fillEllipse(point.x - 3, point.y - 3, 7, 7);
        if (before != null) g.drawLine(before.x, before.y, point.x, point.y);
        before = point;
      }
    }
  }
}
