package evemaker.desktop.window;

import evemaker.desktop.Host;
import evemaker.desktop.HostToolkit;
import evemaker.desktop.Screen;
import evemaker.desktop.controls.MenuStrip;
import evemaker.desktop.raster.GlyphPipe;
import evemaker.screen.Identity;
import evemaker.screen.NativeWindow;
import evemaker.screen.Platform;
import evemaker.screen.Surface;
import java.awt.*;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.awt.peer.DialogPeer;
import java.awt.peer.FramePeer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import sun.awt.AWTAccessor;
import sun.awt.SunToolkit;
import sun.java2d.SunGraphics2D;

/** A frame, dialog or window. Its bounds are those of the inside, as if it had no border. */
public class TopPeer extends HeavyPeer<Window> implements FramePeer, DialogPeer {

  private static final int ICON_SIZE = 64;
  /** From back to front, as far as we know. */
  static final CopyOnWriteArrayList<TopPeer> SHOWN = new CopyOnWriteArrayList<>();

  volatile Screen screen = Screen.current();
  /** Null until it is first shown, since its style cannot change afterwards. */
  volatile NativeWindow host;
  /** The modal dialog that takes its input, or null. */
  volatile Dialog blocker;
  private int style;
  private WindowSurface surface;
  private MenuStrip menus;
  private int dropTargets;
  /** Null unless it is maximized. */
  private Rectangle normalBounds;
  private int state;

  public TopPeer(Window target) {
    super(target);
    GlyphPipe.smoothsByDefault = true;
    if (!target.isFontSet()) target.setFont(new Font(Font.DIALOG, Font.PLAIN, 12));
    if (!target.isForegroundSet()) target.setForeground(SystemColor.windowText);
    if (!target.isBackgroundSet()) target.setBackground(SystemColor.window);
  }

  static TopPeer of(Window window) {
    return window == null ? null : COMPONENTS.getPeer(window);
  }

  /** The frontmost window at a point of the screen, or null. */
  public static Window windowAt(Point place) {
    Window found = null;
    for (TopPeer each : SHOWN) if (each.bounds.contains(place)) found = each.blocker == null ? each.target : null;
    return found;
  }

  synchronized WindowSurface surface() {
    if (surface != null && surface.isValid()) return surface;
    WindowSurface before = surface;
    surface = new WindowSurface(this, bounds.width, bounds.height, screen.scale);
    Graphics2D graphics = new SunGraphics2D(surface, Color.BLACK, target.getBackground(), target.getFont());
    graphics.clearRect(0, 0, bounds.width + 1, bounds.height + 1);
    graphics.scale(1 / screen.scale, 1 / screen.scale);
    if (before != null) graphics.drawImage(before.image, 0, 0, null);
    return surface;
  }

  // Showing

  @Override
  public void setVisible(boolean visible) {
    if (visible == isVisible) return;
    isVisible = visible;
    if (visible) {
      show();
      if (target instanceof Frame) setState(((Frame) target).getExtendedState());
      if (!isPopup() && target.isAutoRequestFocus()) Focus.INSTANCE.moveTo(this);
    } else {
      SHOWN.remove(this);
      Focus.INSTANCE.leave(this);
      host.setVisible(false);
    }
  }

  private void show() {
    if (host == null || style != wantedStyle()) open();
    host.setBounds(bounds.x, bounds.y, bounds.width, bounds.height);
    surface().touchAll();
    host.setVisible(true);
    raise();
    if (!isPopup()) readPlace();
    expose();
  }

  private void open() {
    close();
    style = wantedStyle();
    TopPeer owner = of(target.getOwner());
    host = Input.open(this, style, owner == null || !owner.isVisible ? null : owner.host);
    if (isPopup()) return;
    host.setClassName(Identity.name());
    setTitle(
      target instanceof Frame
        ? ((Frame) target).getTitle()
        : target instanceof Dialog
          ? ((Dialog) target).getTitle()
          : ""
    );
    updateIconImages();
    countDropTargets(0);
  }

  private int wantedStyle() {
    boolean isFrame = target instanceof Frame;
    if (!isFrame && !(target instanceof Dialog)) {
      boolean isAside = !target.getFocusableWindowState() && target.getOwner() != null && target.getOwner().isShowing();
      return NativeWindow.HEARS_MODIFIERS | (isAside || target.getType() == Window.Type.POPUP ? NativeWindow.POPUP : 0);
    }
    if (
      isFrame ? ((Frame) target).isUndecorated() : ((Dialog) target).isUndecorated()
    ) return NativeWindow.HEARS_MODIFIERS;
    boolean isResizable = isFrame ? ((Frame) target).isResizable() : ((Dialog) target).isResizable();
    return NativeWindow.HEARS_MODIFIERS | NativeWindow.DECORATED | (isResizable ? NativeWindow.RESIZABLE : 0);
  }

  boolean isPopup() {
    return (style & NativeWindow.POPUP) != 0;
  }

  private void close() {
    NativeWindow closed = host;
    host = null;
    if (closed != null) Input.close(closed);
  }

  @Override
  public void dispose() {
    super.dispose();
    close();
  }

  void raise() {
    SHOWN.remove(this);
    if (isVisible) SHOWN.add(this);
  }

  public void toFront() {
    if (!isVisible) return;
    host.toFront();
    raise();
  }

  /** Behind the program's other windows, which is as far as a host lets it go. */
  public void toBack() {
    for (TopPeer other : SHOWN) if (other != this) other.toFront();
  }

  // Place and size

  @Override
  public void setBounds(int x, int y, int width, int height, int operation) {
    adopt(new Rectangle(x, y, Math.max(width, 1), Math.max(height, 1)));
    if (isVisible) host.setBounds(x, y, bounds.width, bounds.height);
  }

  public void setBoundsPrivate(int x, int y, int width, int height) {
    setBounds(x, y, width, height, SET_BOUNDS);
  }

  public Rectangle getBoundsPrivate() {
    return new Rectangle(bounds);
  }

  /** The host has given it another size, or another density. */
  void resized(int width, int height) {
    double scale = Host.scaleOf(host.surface());
    if (scale != screen.scale) {
      screen = new Screen(scale);
      COMPONENTS.setGraphicsConfiguration(target, screen);
      repaintAtNewSize();
    }
    Dimension least = target.isMinimumSizeSet() ? target.getMinimumSize() : new Dimension();
    COMPONENTS.setSize(target, Math.max(width, least.width), Math.max(height, least.height));
    readPlace();
    if (bounds.width != width || bounds.height != height) host.setBounds(
      bounds.x,
      bounds.y,
      bounds.width,
      bounds.height
    );
    surface().touchAll();
  }

  /** No host tells of a move, so it is asked before the place matters. */
  void readPlace() {
    int[] actual = host.bounds();
    COMPONENTS.setLocation(target, actual[0], actual[1]);
    adopt(new Rectangle(actual[0], actual[1], Math.max(target.getWidth(), 1), Math.max(target.getHeight(), 1)));
  }

  private void adopt(Rectangle next) {
    Rectangle before = bounds;
    bounds = next;
    if (next.x != before.x || next.y != before.y) HostToolkit.post(
      new ComponentEvent(target, ComponentEvent.COMPONENT_MOVED)
    );
    if (next.width == before.width && next.height == before.height) return;
    HostToolkit.post(new ComponentEvent(target, ComponentEvent.COMPONENT_RESIZED));
    repaintAtNewSize();
  }

  private void repaintAtNewSize() {
    if (surface != null) surface.invalidate();
    if (menus != null) menus.fit(bounds.width);
    expose();
  }

  public void setState(int wanted) {
    if (!isVisible || wanted == state) return;
    HostToolkit.post(new WindowEvent(target, WindowEvent.WINDOW_STATE_CHANGED, state, wanted));
    state = wanted;
    Rectangle restored = normalBounds;
    normalBounds = wanted == Frame.MAXIMIZED_BOTH ? bounds : null;
    Rectangle largest = AWTAccessor.getFrameAccessor().getMaximizedBounds((Frame) target);
    Rectangle whole = largest == null ? screen.getBounds() : largest.intersection(screen.getBounds());
    if (normalBounds != null || restored != null) target.setBounds(normalBounds != null ? whole : restored);
  }

  public int getState() {
    return state;
  }

  public void setResizable(boolean resizable) {
    if (isVisible && style != wantedStyle()) show();
  }

  // Each of these is read from the target when it matters.

  public void setMaximizedBounds(Rectangle largest) {}

  public void updateMinimumSize() {}

  public void updateFocusableWindowState() {}

  // What it shows

  public void setTitle(String title) {
    if (host != null) host.setTitle(title);
  }

  public void updateIconImages() {
    if (host == null) return;
    Window giver = target;
    while (giver.getIconImages().isEmpty() && giver.getOwner() != null) giver = giver.getOwner();
    BufferedImage image = SunToolkit.getScaledIconImage(giver.getIconImages(), ICON_SIZE, ICON_SIZE);
    Surface icon = image == null ? Identity.icon() : Platform.get().newSurface(ICON_SIZE, ICON_SIZE);
    if (image != null) icon.writePixels(
      image.getRGB(0, 0, ICON_SIZE, ICON_SIZE, null, 0, ICON_SIZE),
      0,
      ICON_SIZE,
      0,
      0,
      ICON_SIZE,
      ICON_SIZE
    );
    if (icon != null) host.setIcon(icon);
  }

  public void setMenuBar(MenuBar bar) {
    menus = bar == null ? null : new MenuStrip(this, bar);
    HostToolkit.post(new ComponentEvent(target, ComponentEvent.COMPONENT_RESIZED));
    repaintAtNewSize();
  }

  @Override
  public Insets getInsets() {
    return new Insets(menus == null ? 0 : MenuStrip.HEIGHT, 0, 0, 0);
  }

  @Override
  protected void paintOwnParts() {
    if (menus != null) menus.skin.paint();
  }

  @Override
  protected void handleInInsets(MouseEvent event) {
    if (menus != null) menus.skin.handle(event);
  }

  // Input

  public void setModalBlocked(Dialog dialog, boolean isBlocked) {
    blocker = isBlocked ? dialog : null;
  }

  public void blockWindows(List<Window> windows) {
    for (Window each : windows) if (of(each) != null) of(each).setModalBlocked((Dialog) target, true);
  }

  public void emulateActivation(boolean activates) {
    if (activates) Focus.INSTANCE.moveTo(this);
    else Focus.INSTANCE.leave(this);
  }

  void countDropTargets(int more) {
    dropTargets += more;
    if (host != null) host.acceptDroppedFiles(dropTargets > 0);
  }

  // The toolkit says that it has none of these, so AWT refuses all but their default values.

  public void updateAlwaysOnTopState() {}

  public void setOpacity(float opacity) {}

  public void setOpaque(boolean isOpaque) {}

  public void updateWindow() {}

  public void repositionSecurityWarning() {}
}
