package eve.ui;

/** Something with a thumb that can be dragged. */
public interface ITrack extends IScroll {
  void setFollowTracking(boolean follow);
}
