package evemaker.desktop.window;

import evemaker.desktop.HostToolkit;
import java.awt.Component;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.WindowEvent;
import sun.awt.KeyboardFocusManagerPeerImpl;
import sun.awt.UngrabEvent;

/** Which window and which heavyweight get the keys. A popup can have them though the host never gives it the focus. */
public final class Focus extends KeyboardFocusManagerPeerImpl {

  public static final Focus INSTANCE = new Focus();

  private volatile Window window;
  private volatile Component owner;
  /** The window whose open menu must close when the user turns elsewhere. */
  private volatile Window grabber;

  public Window getCurrentFocusedWindow() {
    return window;
  }

  public void setCurrentFocusedWindow(Window focused) {
    window = focused;
  }

  public Component getCurrentFocusOwner() {
    return owner;
  }

  public void setCurrentFocusOwner(Component focused) {
    owner = focused;
  }

  public void grab(Window given) {
    grabber = given;
  }

  boolean request(
    HeavyPeer<?> peer,
    Component light,
    boolean isTemporary,
    boolean mayChangeWindow,
    long time,
    FocusEvent.Cause cause
  ) {
    Component heavy = peer.target;
    if (processSynchronousLightweightTransfer(heavy, light, isTemporary, mayChangeWindow, time)) return true;
    int answer = shouldNativelyFocusHeavyweight(heavy, light, isTemporary, mayChangeWindow, time, cause);
    if (answer != SNFH_SUCCESS_PROCEED) return answer == SNFH_SUCCESS_HANDLED;
    if (mayChangeWindow) take(peer.window);
    if (window == peer.window.target) return deliverFocus(
      light,
      heavy,
      isTemporary,
      mayChangeWindow,
      time,
      cause,
      owner
    );
    removeLastFocusRequest(heavy);
    return false;
  }

  /** Moves the host's focus too. */
  void take(TopPeer peer) {
    if (window == peer.target || !canTake(peer)) return;
    moveTo(peer);
    if (!peer.isPopup()) peer.toFront();
  }

  void moveTo(TopPeer peer) {
    if (peer != null && !canTake(peer)) return;
    Window before = window;
    Window next = peer == null ? null : peer.target;
    if (next == before) return;
    window = next;
    if (grabber != null && next != grabber && (peer == null || !peer.isPopup())) HostToolkit.post(
      new UngrabEvent(grabber)
    );
    if (before != null) HostToolkit.post(new WindowEvent(before, WindowEvent.WINDOW_LOST_FOCUS, next));
    if (next != null) HostToolkit.post(new WindowEvent(next, WindowEvent.WINDOW_GAINED_FOCUS, before));
  }

  /** The window is going, and its owner gets what it had. */
  void leave(TopPeer peer) {
    if (window != peer.target) return;
    TopPeer heir = TopPeer.of(window.getOwner());
    moveTo(heir != null && canTake(heir) ? heir : null);
  }

  void gainedInHost(TopPeer peer) {
    peer.raise();
    TopPeer blocker = TopPeer.of(peer.blocker);
    if (blocker != null) blocker.toFront();
    else moveTo(peer);
  }

  void lostInHost(TopPeer peer) {
    TopPeer holder = TopPeer.of(window);
    while (holder != null && holder.isPopup()) holder = TopPeer.of(holder.target.getOwner());
    if (holder == peer) moveTo(null);
  }

  private static boolean canTake(TopPeer peer) {
    return peer.isVisible && peer.blocker == null && peer.target.isFocusableWindow();
  }
}
