package eve.fx.gui;

/** The pointer's shapes. */
public interface Cursor {
  int BUSY_CURSOR = 7;
  int COPY_MULTIPLE_CURSOR = 11;
  int COPY_SINGLE_CURSOR = 10;
  int CROSS_CURSOR = 4;
  int DEFAULT_CURSOR = 0;
  int DONT_DROP_CURSOR = 12;
  int DRAG_MULTIPLE_CURSOR = 9;
  int DRAG_SINGLE_CURSOR = 8;
  int HAND_CURSOR = 3;
  int IBEAM_CURSOR = 2;
  int INVISIBLE_CURSOR = 15;
  int LAST_CURSOR = 15;
  int LEFT_RIGHT_CURSOR = 5;
  int MOVE_CURSOR = 13;
  int NO_CURSOR = 0;
  int RESIZE_CURSOR = 14;
  int UP_DOWN_CURSOR = 6;
  int WAIT_CURSOR = 1;
}
