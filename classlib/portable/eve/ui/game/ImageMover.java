package eve.ui.game;

import eve.fx.Point;
import eve.sys.Handle;
import eve.sys.Task;

/** Once started, moves an image along a straight line in a given time. */
public class ImageMover extends Task {

  public Point end;
  public AniImage image;
  public int pauseTime = 10;
  public Point start;
  public int timeToMove;

  public ImageMover(AniImage image, Point start, Point end, int timeToMove) {
    this.image = image;
    this.start = start;
    this.end = end;
    this.timeToMove = timeToMove;
  }

  protected void doRun() {
    long began = System.currentTimeMillis();
    while (!shouldStop) {
      double part = timeToMove <= 0 ? 1 : Math.min(1, (System.currentTimeMillis() - began) / (double) timeToMove);
      image.move(
        start.x + (int) Math.round((end.x - start.x) * part),
        start.y + (int) Math.round((end.y - start.y) * part)
      );
      image.refresh();
      if (part == 1) {
        setFlags(Handle.Success, 0);
        return;
      }
      sleep(pauseTime);
    }
    setFlags(Handle.Aborted, 0);
  }
}
