package eve.fx;

import eve.sys.ImageData;

/** A drawing that changes while something shows it. */
public class AnimatedDrawing extends Drawing implements OnScreenImage {

  private ImageRefresher refresher;

  public AnimatedDrawing() {}

  public AnimatedDrawing(ImageData image, Object mask) {
    super(image, mask);
  }

  public AnimatedDrawing(String name, Object mask) {
    super(name, mask);
  }

  public ImageRefresher getRefresher() {
    return refresher;
  }

  public void setRefresher(ImageRefresher next) {
    ImageRefresher before = refresher;
    if (next == before) return;
    refresher = next;
    newRefresher(next);
    if (next == null) {
      stopAnimate();
    } else if (before == null) {
      startAnimate();
    }
  }

  public boolean changeRefresher(ImageRefresher next, ImageRefresher previous) {
    if (refresher != previous) return false;
    setRefresher(next);
    return true;
  }

  public void refresh() {
    refresh(getRefresher());
  }

  protected void refresh(ImageRefresher target) {
    if (target != null) target.refresh(this, 0);
  }

  protected void newRefresher(ImageRefresher next) {}

  protected void startAnimate() {}

  protected void stopAnimate() {}
}
