package eve.fx;

/** An image that changes, and tells whatever shows it. */
public interface OnScreenImage extends IImage {
  boolean changeRefresher(ImageRefresher refresher, ImageRefresher previous);
  ImageRefresher getRefresher();
  void setRefresher(ImageRefresher refresher);
}
