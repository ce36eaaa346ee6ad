package eve.ui;

import eve.fx.IImage;
import eve.fx.Sound;

/** Shows a message over a window, briefly or until it is taken away. */
public class MessageFlasher {

  public static final int OPTION_BEEP = 1;

  public int beepType = 1;
  public int flashOptions = OPTION_BEEP;
  public int flashTime = 750;

  private final Control parent;
  private final Runnable takeAway = this::off;
  private Sprite shown;

  public MessageFlasher(Control parent) {
    this.parent = parent;
  }

  public MessageFlasher(Control content, Control parent, boolean briefly) {
    this(parent);
    show(content);
    if (briefly) offAfter(flashTime);
  }

  public MessageFlasher(String message, Control parent, boolean briefly) {
    this(parent);
    if (briefly) {
      flash(message);
    } else {
      show(message);
    }
  }

  private Window window() {
    return parent != null && parent.getWindow() != null ? parent.getWindow() : Window.inFront;
  }

  public void show(String message) {
    show(new MessageArea(message));
  }

  public void show(Control content) {
    off();
    Window window = window();
    if (window == null) return;
    IImage picture = ToolTip.render(content, window);
    shown = new Sprite(picture);
    shown.moveTo(window, (window.width - picture.getWidth()) / 2, (window.height - picture.getHeight()) / 2);
    window.repaintNow();
  }

  public void flash(String message) {
    flash(message, flashTime);
  }

  public void flash(String message, int millis) {
    if ((flashOptions & OPTION_BEEP) != 0) Sound.beep(beepType);
    show(message);
    offAfter(millis);
  }

  private void offAfter(int millis) {
    Window window = window();
    if (window != null) window.loop.postAfter(millis, takeAway);
  }

  public void off() {
    if (shown != null) shown.moveTo(null, 0, 0);
    shown = null;
  }
}
