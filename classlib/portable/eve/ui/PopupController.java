package eve.ui;

/** Closes a pop-up frame when asked. */
public interface PopupController {
  int CLOSE_FOR_NEW_POPUP = 1;
  int FLAG_NEW_POPUP_IS_MENU = 256;

  void closePopup(int reason, int flags);
}
