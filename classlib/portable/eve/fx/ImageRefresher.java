package eve.fx;

/** Shows an image again when it has changed. */
public interface ImageRefresher {
  int KEEP_VISIBLE = 0x20000;

  void refresh(IImage image, int options);
}
