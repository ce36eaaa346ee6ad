package eve.ui;

import eve.fx.Color;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.Rect;
import eve.sys.Handle;
import eve.sys.TimeOut;
import evemaker.ui.Theme;

/** Shows a fraction, or with a negative one a block that moves at each update. */
public class ProgressBar extends Control {

  public boolean alwaysBounce;
  public Color barColor = Theme.SELECTION;
  public int bounceSteps = 10;
  public int bounceTimeMillis = 2000;
  public String doing;
  public Color incompleteColor = Theme.PAGE;
  public boolean showPercent = true;
  public boolean showTimeLeft;
  public long timeStarted;

  private static final int POLL_MILLIS = 80;

  private volatile float progress;
  private volatile Handle monitored;

  public ProgressBar() {
    borderStyle = GuiStyle.standardEdge;
    modify(NoFocus, 0);
  }

  protected void calculateSizes() {
    preferredWidth = 100;
    preferredHeight = getFontMetrics().getHeight() + 6;
  }

  public void reset() {
    timeStarted = System.currentTimeMillis();
    set(0);
  }

  public void set(float fraction) {
    if (timeStarted == 0) timeStarted = System.currentTimeMillis();
    progress = fraction;
    repaint();
  }

  public void set(float fraction, long started) {
    timeStarted = started;
    set(fraction);
  }

  public void set(float fraction, String doing) {
    this.doing = doing;
    set(fraction);
  }

  /** Follows a task until it stops, or until this is called again. */
  public void monitor(Handle task) {
    monitored = task;
    if (task == null) return;
    Thread watcher = new Thread(() -> {
      boolean stopped = false;
      while (monitored == task && !stopped) {
        stopped = task.waitUntilCompletion(new TimeOut(POLL_MILLIS));
        if (monitored == task) monitoredHandleChanged(task);
      }
    }, "Progress");
    watcher.setDaemon(true);
    watcher.start();
  }

  protected void monitoredHandleChanged(Handle task) {
    set(task.progress);
  }

  private String caption(float fraction) {
    String caption = doing == null ? "" : doing;
    if (fraction < 0 || alwaysBounce) return caption;
    if (showPercent) caption += " " + Math.round(fraction * 100) + "%";
    if (showTimeLeft && fraction > 0 && fraction < 1) {
      long seconds = (long) (((System.currentTimeMillis() - timeStarted) * (1 - fraction)) / fraction / 1000);
      caption += " (" + seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + (seconds % 60) + " left)";
    }
    return caption.trim();
  }

  public void doPaint(Graphics g, Rect area) {
    float fraction = Math.min(1, progress);
    int inner = width - 2;
    Theme.box(g, 0, 0, width, height, incompleteColor, Theme.BORDER);
    int start = 0;
    int length = Math.round(inner * fraction);
    if (fraction < 0 || alwaysBounce) {
      int period = Math.max(2, bounceTimeMillis);
      length = inner / Math.max(2, bounceSteps / 2);
      start = (int) (((inner - length) * Math.abs((System.currentTimeMillis() % period) * 2 - period)) / period);
    }
    Theme.fill(g, 1 + start, 1, length, height - 2, barColor);
    Theme.fill(g, 1 + start, height - 3, length, 2, Theme.ACCENT);
    String caption = caption(fraction);
    FontMetrics metrics = getFontMetrics();
    g.setFont(getFont());
    g.setColor(textColor());
    g.drawText(caption, (width - metrics.getTextWidth(caption)) / 2, (height - metrics.getHeight()) / 2);
  }
}
