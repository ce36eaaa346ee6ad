package eve.ui;

/** Shows the scroll bars of a client. */
public interface ScrollServer extends IScroll {
  void checkScrolls();
  ScrollClient getClient();
  void updateScroll(int which);
}
