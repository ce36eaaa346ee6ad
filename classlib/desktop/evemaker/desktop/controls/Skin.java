package evemaker.desktop.controls;

import com.sun.java.swing.SwingUtilities3;
import evemaker.desktop.window.HeavyPeer;
import java.awt.*;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import sun.awt.AWTAccessor;

/**
 * A Swing component that a peer draws and operates as a part of itself. It knows its place in the window, so that its
 * popups appear there, but no container knows of it.
 */
public final class Skin {

  private static final AWTAccessor.ComponentAccessor COMPONENTS = AWTAccessor.getComponentAccessor();
  private static final RepaintManager REPAINTS = new RepaintManager() {
    @Override
    public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
      addInvalidComponent(component);
    }

    @Override
    public void addInvalidComponent(JComponent component) {
      Component holder =
        component instanceof Holder ? component : SwingUtilities.getAncestorOfClass(Holder.class, component);
      if (holder != null) ((Holder) holder).skin().repaint();
    }
  };

  private final class Holder extends JPanel {

    Holder() {
      super(null, false);
    }

    Skin skin() {
      return Skin.this;
    }

    /** The program's own layout must not hear of it. */
    @Override
    public void invalidate() {}
  }

  private final HeavyPeer<?> peer;
  private final Holder holder = new Holder();
  private JComponent view;
  /** Within the peer. */
  private Rectangle area = new Rectangle();
  private volatile boolean isDue;
  private Component hovered;
  private Component pressed;

  Skin(HeavyPeer<?> peer, JComponent view) {
    this.peer = peer;
    SwingUtilities3.setDelegateRepaintManager(holder, REPAINTS);
    holder.addNotify();
    show(view);
  }

  void show(JComponent next) {
    COMPONENTS.setParent(holder, null);
    holder.removeAll();
    view = next;
    holder.add(view);
    refuseFocus(view);
    place(area);
  }

  /** Swing would otherwise take the focus from the target when it is pressed. */
  private static void refuseFocus(Component component) {
    component.setFocusable(false);
    if (component instanceof Container) for (Component child : ((Container) component).getComponents())
      refuseFocus(child);
  }

  void place(Rectangle next) {
    area = next;
    Component target = peer.target;
    boolean isWithin = target instanceof Container;
    COMPONENTS.setParent(holder, null);
    holder.setBounds(
      area.x + (isWithin ? 0 : target.getX()),
      area.y + (isWithin ? 0 : target.getY()),
      area.width,
      area.height
    );
    view.setSize(area.getSize());
    COMPONENTS.setParent(holder, isWithin ? (Container) target : target.getParent());
  }

  /** Stops its timers and closes its popups. */
  void dispose() {
    COMPONENTS.setParent(holder, null);
    holder.removeNotify();
  }

  void repaint() {
    if (isDue) return;
    isDue = true;
    EventQueue.invokeLater(() -> {
      if (isDue) paint();
    });
  }

  public void paint() {
    isDue = false;
    if (!holder.isShowing() || area.isEmpty()) return;
    Graphics graphics = peer.getOwnGraphics();
    graphics.translate(area.x, area.y);
    graphics.clipRect(0, 0, area.width, area.height);
    paintOn(graphics);
  }

  void paintOn(Graphics graphics) {
    view.validate();
    graphics.setColor(peer.target.getBackground());
    if (!view.isOpaque()) graphics.fillRect(0, 0, area.width, area.height);
    view.paint(graphics);
  }

  /** Takes an event of the peer's, and does for the view's parts what AWT does for lightweights. */
  public void handle(MouseEvent event) {
    view.validate();
    int id = event.getID();
    Component under =
      id == MouseEvent.MOUSE_EXITED ? null : listenerAt(event.getX() - area.x, event.getY() - area.y, event);
    if (under != hovered) {
      send(hovered, event, MouseEvent.MOUSE_EXITED);
      send(under, event, MouseEvent.MOUSE_ENTERED);
      hovered = under;
    }
    if (id == MouseEvent.MOUSE_PRESSED) pressed = under;
    if (id == MouseEvent.MOUSE_MOVED || id == MouseEvent.MOUSE_WHEEL) send(under, event, id);
    else if (id != MouseEvent.MOUSE_ENTERED && id != MouseEvent.MOUSE_EXITED) send(pressed, event, id);
  }

  private Component listenerAt(int x, int y, MouseEvent event) {
    Component found = SwingUtilities.getDeepestComponentAt(view, x, y);
    boolean isWheel = event.getID() == MouseEvent.MOUSE_WHEEL;
    while (
        found != null &&
        found != view &&
        (isWheel ? found.getMouseWheelListeners() : found.getMouseListeners()).length == 0
      )
      found = found.getParent();
    return found;
  }

  private void send(Component part, MouseEvent event, int id) {
    if (part == null || !part.isShowing()) return;
    MouseEvent moved = SwingUtilities.convertMouseEvent(peer.target, event, part);
    if (id != event.getID()) moved = new MouseEvent(
      part,
      id,
      event.getWhen(),
      event.getModifiersEx(),
      moved.getX(),
      moved.getY(),
      0,
      false
    );
    COMPONENTS.processEvent(part, moved);
  }
}
