package eve.ui;

/** The directions and actions of scrolling. */
public interface IScroll {
  int GoHigher = 101;
  int GoLower = 100;
  int Horizontal = 1;
  int OPTION_INDICATOR_ONLY = 1;
  int PageHigher = 4;
  int PageLower = 3;
  int ScrollHigher = 6;
  int ScrollLower = 7;
  int TrackTo = 5;
  int Vertical = 2;
}
