package eve.ui;

import eve.sys.Handle;
import eve.sys.Task;
import eve.sys.mThread;

/** Once started, fades a frame in. */
public class ControlFader extends Task {

  private final Frame frame;
  private final double from;
  private final int steps;
  private final int pause;
  private volatile boolean completes = true;

  public ControlFader(Frame frame) {
    this(frame, 0.25, 4, 25);
  }

  public ControlFader(Frame frame, double startingAlpha, int steps, int millisEach) {
    this.frame = frame;
    this.steps = steps;
    from = startingAlpha;
    pause = millisEach;
    frame.alpha = (float) startingAlpha;
    setDaemon(true);
  }

  /** Stops the fading, with the frame opaque or as it is. */
  public void cancel(boolean makeOpaque) {
    completes = makeOpaque;
    stop(0);
  }

  protected void doRun() {
    for (int step = 1; step < steps && !shouldStop; step++) {
      mThread.nap(pause);
      frame.setAlpha((float) (from + ((1 - from) * step) / steps));
    }
    if (completes) frame.setAlpha(1);
    setFlags(shouldStop ? Handle.Aborted : Handle.Success, 0);
  }
}
