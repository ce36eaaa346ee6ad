package eve.ui;

/** Something that scrolls its own content, in units of its own choice. */
public interface ScrollClient extends IScroll {
  boolean canGo(int which, int direction, int position);
  void doScroll(int which, int action, int value);
  int getActual(int which);
  int getCurrent(int which);
  ScrollServer getServer();
  int getVisible(int which, int forSize);
  boolean needScrollBar(int which, int forSize);
  void setServer(ScrollServer server);
}
