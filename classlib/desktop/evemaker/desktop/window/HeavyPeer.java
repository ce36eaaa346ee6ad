package evemaker.desktop.window;

import evemaker.desktop.HostToolkit;
import java.awt.*;
import java.awt.dnd.DropTarget;
import java.awt.dnd.peer.DropTargetPeer;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.awt.event.PaintEvent;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.VolatileImage;
import java.awt.peer.CanvasPeer;
import java.awt.peer.ComponentPeer;
import java.awt.peer.ContainerPeer;
import java.awt.peer.PanelPeer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import sun.awt.AWTAccessor;
import sun.awt.RepaintArea;
import sun.awt.SunToolkit;
import sun.awt.image.OffScreenImage;
import sun.awt.image.SunVolatileImage;
import sun.font.FontDesignMetrics;
import sun.java2d.SunGraphics2D;
import sun.java2d.pipe.Region;

/** A heavyweight component: a part of its window's surface, on which nothing else draws. It serves Canvas and Panel as it is. */
public class HeavyPeer<T extends Component> implements CanvasPeer, PanelPeer, DropTargetPeer {

  protected static final AWTAccessor.ComponentAccessor COMPONENTS = AWTAccessor.getComponentAccessor();

  public final T target;
  /** Null for a window. */
  final HeavyPeer<?> parent;
  final TopPeer window;
  /** Within the parent, or for a window on the screen. */
  protected volatile Rectangle bounds = new Rectangle();
  volatile boolean isVisible;
  /** From front to back. */
  private final List<HeavyPeer<?>> children = new CopyOnWriteArrayList<>();
  /** What lightweight components in front of it leave, or null for all. */
  private Region shape;
  private Color background;
  private Color foreground;
  private Font font;
  private final RepaintArea damage = new RepaintArea() {
    @Override
    protected void paintComponent(Component component, Graphics graphics) {
      paintOwnParts();
      super.paintComponent(component, graphics);
    }
  };

  public HeavyPeer(T target) {
    this.target = target;
    parent = target instanceof Window ? null : COMPONENTS.getPeer(SunToolkit.getNativeContainer(target));
    window = parent == null ? (TopPeer) this : parent.window;
  }

  /** Called once the peer is whole. */
  public void attach() {
    Rectangle place = COMPONENTS.getBounds(target);
    if (parent != null) {
      for (Container light = target.getParent(); light != parent.target; light = light.getParent()) place.translate(
        light.getX(),
        light.getY()
      );
      parent.children.add(this);
    }
    setBounds(place.x, place.y, place.width, place.height, SET_BOUNDS);
    if (parent != null) setVisible(COMPONENTS.isVisible(target));
  }

  public void dispose() {
    setVisible(false);
    if (parent != null) parent.children.remove(this);
    HostToolkit.unregister(target, this);
  }

  // Where it is

  public void setVisible(boolean visible) {
    if (visible == isVisible) return;
    isVisible = visible;
    parent.expose(bounds, visible ? this : null);
  }

  public void setBounds(int x, int y, int width, int height, int operation) {
    Rectangle before = bounds;
    bounds = new Rectangle(x, y, Math.max(width, 0), Math.max(height, 0));
    if (!isVisible || before.equals(bounds)) return;
    parent.expose(before, null);
    expose();
  }

  public void setZOrder(ComponentPeer above) {
    if (parent == null || parent.children.indexOf(this) == parent.children.indexOf(above) + 1) return;
    parent.children.remove(this);
    parent.children.add(parent.children.indexOf(above) + 1, this);
    if (isVisible) parent.expose(bounds, null);
  }

  public void applyShape(Region given) {
    if (parent == null || (given == null ? shape == null : given.equals(shape))) return;
    shape = given;
    if (isVisible) parent.expose(bounds, null);
  }

  /** Within the window. */
  Point origin() {
    if (parent == null) return new Point();
    Point origin = parent.origin();
    origin.translate(bounds.x, bounds.y);
    return origin;
  }

  public Point getLocationOnScreen() {
    Point place = origin();
    place.translate(window.bounds.x, window.bounds.y);
    return place;
  }

  /** The deepest peer at a point of this one. */
  HeavyPeer<?> peerAt(int x, int y) {
    if (!inside().contains(x, y)) return this;
    for (HeavyPeer<?> child : children) {
      if (child.isVisible && child.outline().contains(x, y)) return child.peerAt(
        x - child.bounds.x,
        y - child.bounds.y
      );
    }
    return this;
  }

  /** Within the parent. */
  private Region outline() {
    Region box = Region.getInstance(bounds);
    return shape == null ? box : box.getIntersection(shape.getTranslatedRegion(bounds.x, bounds.y));
  }

  /** Where its children and its target may draw. */
  private Rectangle inside() {
    Insets insets = getInsets();
    return new Rectangle(
      insets.left,
      insets.top,
      bounds.width - insets.left - insets.right,
      bounds.height - insets.top - insets.bottom
    );
  }

  /** What can be seen of it and its children. */
  private Region uncovered() {
    if (parent == null) return Region.getInstanceXYWH(0, 0, bounds.width, bounds.height);
    if (!isVisible) return Region.EMPTY_REGION;
    Region area = parent.uncovered().getIntersection(parent.inside()).getIntersection(outline());
    return parent.withoutChildren(area, this).getTranslatedRegion(-bounds.x, -bounds.y);
  }

  /** Takes away those in front of the given one, or all for null. */
  private Region withoutChildren(Region area, HeavyPeer<?> behind) {
    for (HeavyPeer<?> child : children) {
      if (child == behind) break;
      if (child.isVisible && (behind == null || child.bounds.intersects(behind.bounds))) area = area.getDifference(
        child.outline()
      );
    }
    return area;
  }

  // Painting

  public Graphics getGraphics() {
    return graphicsWithin(withoutChildren(uncovered().getIntersection(inside()), null));
  }

  /** For what the peer draws itself, which may lie in its insets. */
  public Graphics getOwnGraphics() {
    return graphicsWithin(uncovered());
  }

  private Graphics graphicsWithin(Region area) {
    SunGraphics2D graphics = new SunGraphics2D(
      window.surface(),
      target.getForeground(),
      target.getBackground(),
      target.getFont()
    );
    Point origin = origin();
    graphics.constrain(origin.x, origin.y, bounds.width, bounds.height, area);
    return graphics;
  }

  protected final void expose() {
    expose(new Rectangle(bounds.getSize()), null);
  }

  /** Has an area painted again: that of one child, or with null all that lies there. */
  private void expose(Rectangle wanted, HeavyPeer<?> only) {
    Rectangle area = wanted.intersection(new Rectangle(bounds.getSize()));
    if (!window.isVisible || !isVisible || area.isEmpty()) return;
    if (only == null && !COMPONENTS.getIgnoreRepaint(target)) HostToolkit.post(
      new PaintEvent(target, PaintEvent.PAINT, area)
    );
    for (HeavyPeer<?> child : children) {
      if (only == null || child == only) child.expose(
        new Rectangle(area.x - child.bounds.x, area.y - child.bounds.y, area.width, area.height),
        null
      );
    }
  }

  public void coalescePaintEvent(PaintEvent event) {
    if (!(event instanceof sun.awt.event.IgnorePaintEvent)) damage.add(event.getUpdateRect(), event.getID());
  }

  public void handleEvent(AWTEvent event) {
    int id = event.getID();
    if (id == PaintEvent.PAINT || id == PaintEvent.UPDATE) damage.paint(
      target,
      !COMPONENTS.getBackgroundEraseDisabled(target)
    );
    else if (event instanceof FocusEvent) Focus.INSTANCE.setCurrentFocusOwner(
      id == FocusEvent.FOCUS_GAINED ? target : null
    );
  }

  /** A control's face, scroll bars or a menu bar. */
  protected void paintOwnParts() {}

  /** Takes a mouse event in its insets, which the target does not get. */
  protected void handleInInsets(MouseEvent event) {}

  boolean isInInsets(int x, int y) {
    return new Rectangle(bounds.getSize()).contains(x, y) && !inside().contains(x, y);
  }

  public void paint(Graphics graphics) {
    target.paint(graphics);
  }

  /** AWT goes on to print the target. */
  public void print(Graphics graphics) {
    graphics.setColor(target.getBackground());
    graphics.fillRect(0, 0, bounds.width, bounds.height);
    graphics.setColor(target.getForeground());
  }

  // The target holds these, and its children inherit them. A program may set them each time that it paints.

  public void setForeground(Color color) {
    if (!Objects.equals(color, foreground)) restyle();
    foreground = color;
  }

  public void setBackground(Color color) {
    if (!Objects.equals(color, background)) expose();
    background = color;
  }

  public void setFont(Font given) {
    if (!Objects.equals(given, font)) restyle();
    font = given;
  }

  public void setEnabled(boolean enabled) {
    restyle();
  }

  protected void restyle() {
    for (HeavyPeer<?> child : children) child.restyle();
  }

  protected final boolean isEnabled() {
    return COMPONENTS.isEnabled(target) && (parent == null || parent.isEnabled());
  }

  // Focus, the pointer and dropping

  public boolean requestFocus(
    Component light,
    boolean isTemporary,
    boolean mayChangeWindow,
    long time,
    FocusEvent.Cause cause
  ) {
    return Focus.INSTANCE.request(this, light, isTemporary, mayChangeWindow, time, cause);
  }

  public boolean isFocusable() {
    return target instanceof Canvas;
  }

  public boolean handlesWheelScrolling() {
    return false;
  }

  public void updateCursorImmediately() {
    Pointer.INSTANCE.updateCursorSoon();
  }

  public void addDropTarget(DropTarget added) {
    window.countDropTargets(1);
  }

  public void removeDropTarget(DropTarget removed) {
    window.countDropTargets(-1);
  }

  // Sizes and images

  public Insets getInsets() {
    return new Insets(0, 0, 0, 0);
  }

  public Dimension getPreferredSize() {
    return getMinimumSize();
  }

  public Dimension getMinimumSize() {
    return bounds.getSize();
  }

  public FontMetrics getFontMetrics(Font font) {
    return FontDesignMetrics.getMetrics(font);
  }

  public GraphicsConfiguration getGraphicsConfiguration() {
    return window.screen;
  }

  public GraphicsConfiguration getAppropriateGraphicsConfiguration(GraphicsConfiguration wanted) {
    return wanted;
  }

  public ColorModel getColorModel() {
    return window.screen.getColorModel();
  }

  public Image createImage(int width, int height) {
    if (width <= 0 || height <= 0) throw new IllegalArgumentException(
      "Width (" + width + ") and height (" + height + ") cannot be <= 0"
    );
    BufferedImage like = window.screen.createCompatibleImage(width, height);
    return new OffScreenImage(target, like.getColorModel(), like.getRaster(), false);
  }

  public VolatileImage createVolatileImage(int width, int height) {
    return new SunVolatileImage(target, width, height);
  }

  // A BufferStrategy copies where it is refused pages to flip.

  public void createBuffers(int count, BufferCapabilities capabilities) throws AWTException {
    throw new AWTException("Page flipping is not supported");
  }

  public Image getBackBuffer() {
    throw new IllegalStateException("Buffers have not been created");
  }

  public void flip(int left, int top, int right, int bottom, BufferCapabilities.FlipContents contents) {
    throw new IllegalStateException("Buffers have not been created");
  }

  public void destroyBuffers() {}

  // AWT makes a new peer where one cannot move.

  public boolean isReparentSupported() {
    return false;
  }

  public void reparent(ContainerPeer container) {
    throw new UnsupportedOperationException("A peer cannot change its container");
  }

  public boolean updateGraphicsData(GraphicsConfiguration configuration) {
    return false;
  }

  public boolean canDetermineObscurity() {
    return false;
  }

  public boolean isObscured() {
    return false;
  }

  // These let a window system put off its work during layout. Ours only queues events.

  public void layout() {}

  public void beginValidate() {}

  public void endValidate() {}

  public void beginLayout() {}

  public void endLayout() {}
}
