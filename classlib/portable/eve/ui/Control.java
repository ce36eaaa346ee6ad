package eve.ui;

import eve.fx.BackgroundImage;
import eve.fx.BufferedGraphics;
import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.Drawable;
import eve.fx.Font;
import eve.fx.FontMetrics;
import eve.fx.Fx;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.ImageRefresher;
import eve.fx.PixelBuffer;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.Sound;
import eve.fx.gui.IKeys;
import eve.sys.Cache;
import eve.sys.DataInterface;
import eve.sys.DeferredEvent;
import eve.sys.Event;
import eve.sys.EventListener;
import eve.sys.FieldTransfer;
import eve.sys.Handle;
import eve.sys.ImageData;
import eve.sys.ReadWriteLock;
import eve.sys.TimerProc;
import eve.ui.event.ControlEvent;
import eve.ui.event.DataChangeEvent;
import eve.ui.event.KeyEvent;
import eve.ui.event.MenuEvent;
import eve.ui.event.PenEvent;
import eve.util.CharArray;
import eve.util.TagList;
import eve.util.Textable;
import evemaker.ui.Theme;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.Vector;

/** Anything on the screen: it has a place in a tree, sizes, a look, and events. */
public class Control
  extends ControlBase
  implements UIConstants, EventListener, ImageRefresher, Drawable, DataInterface, TimerProc, Textable
{

  public Color backGround;
  public Color borderColor = Color.DarkGray;
  public int borderStyle;
  public int borderWidth;
  protected Control children;
  public int columns = 1;
  public int constraints = CELLFLAG | STRETCH | FILL;
  public int dragResolution = 3;
  public int dragTime = 100;
  public DragContext dragging;
  public int[] exitKeys;
  public FieldTransfer fieldTransfer;
  public Font font;
  public Color foreGround;
  protected int height;
  public int holdDownPause = 500;
  public int holdTick = 50;
  public int hotKey;
  public IImage image;
  protected MenuItem lastSelected;
  protected Vector listeners;
  public boolean lockPaint;
  protected int maxHeight = -1;
  protected int maxWidth = -1;
  public MenuState menuState;
  protected int minHeight;
  protected int minWidth;
  protected int modifiers;
  public String name = unnamed;
  protected Control next;
  protected Container parent;
  public int penStatus;
  protected int preferredHeight = 10;
  protected int preferredWidth = 10;
  protected Control prev;
  public String prompt = "";
  public Control promptControl;
  public int rows = 1;
  protected ScrollServer ss;
  public int startDragResolution = 3;
  public TagList tags;
  protected Control tail;
  public String text = "";
  public Object toolTip;
  protected int width;
  protected int x;
  protected int y;

  private static final int DEFAULT_SIZE = 15;

  int cursor;
  /** A control that belongs to another without being its child, as a menu does, takes its font from there. */
  Control owner;
  private FontMetrics metrics;
  private ReadWriteLock dataLock;

  public Control() {}

  // Modifiers and tags

  /** Returns the earlier state of the given bits, for restore. */
  public int modify(int toSet, int toClear) {
    int before = modifiers & (toSet | toClear);
    modifiers = (modifiers | toSet) & ~toClear;
    return before;
  }

  public void restore(int saved, int mask) {
    modifiers = (modifiers & ~mask) | (saved & mask);
  }

  public int set(int flags, boolean on) {
    return on ? modify(flags, 0) : modify(0, flags);
  }

  public long modifyFlags(int toSet, int toClear) {
    return ((long) (toSet | toClear) << 32) | (modify(toSet, toClear) & 0xffffffffL);
  }

  public void restoreFlags(long saved) {
    restore((int) saved, (int) (saved >>> 32));
  }

  public void modifyAll(int toSet, int toClear) {
    modifyAll(toSet, toClear, true);
  }

  public void modifyAll(int toSet, int toClear, boolean thisToo) {
    if (thisToo) modify(toSet, toClear);
    for (Iterator all = getSubControls(); all.hasNext(); ) {
      ((Control) all.next()).modifyAll(toSet, toClear, true);
    }
  }

  /** Modifies, and repaints if that made a difference. */
  public boolean change(int toSet, int toClear) {
    int before = modifiers;
    modify(toSet, toClear);
    if (before == modifiers) return false;
    repaintNow();
    return true;
  }

  public int getModifiers(boolean inherit) {
    int all = modifiers;
    if (!inherit) return all;
    for (Control above = parent; above != null; above = above.parent) all |= above.modifiers;
    if (!globalEnabled) all |= Disabled;
    if (!globalEditable) all |= NotEditable;
    if ((all & AlwaysEnabled) != 0) all &= ~Disabled;
    if ((all & NotAnEditor) != 0) all &= ~NotEditable;
    return all;
  }

  public boolean hasModifier(int which, boolean inherit) {
    return (getModifiers(inherit) & which) != 0;
  }

  public boolean checkModifiers(int mustBeSet, int mustBeClear) {
    int all = getModifiers(true);
    return (all & mustBeSet) == mustBeSet && (all & mustBeClear) == 0;
  }

  public void inheritModifiers(Control from, boolean inherited, int mask, boolean recursively) {
    int flags = from.getModifiers(inherited) & mask;
    if (recursively) {
      modifyAll(flags, mask & ~flags);
    } else {
      modify(flags, mask & ~flags);
    }
  }

  public boolean canEdit() {
    return !hasModifier(NotEditable | DisplayOnly, true);
  }

  boolean isEnabled() {
    return !hasModifier(Disabled, true);
  }

  public Control setTag(int tag, Object value) {
    if (tags == null) tags = new TagList();
    tags.set(tag, value);
    return this;
  }

  public Control setTags(TagList more) {
    if (tags == null) tags = new TagList();
    if (more != null) tags.set(more);
    return this;
  }

  public Object getTag(int tag, Object fallback) {
    return tags == null ? fallback : tags.getValue(tag, fallback);
  }

  public boolean hasTag(int tag) {
    return tags != null && tags.hasTag(tag);
  }

  public Control clearTag(int tag) {
    if (tags != null) tags.clear(tag);
    return this;
  }

  public Control defaultTo(int tag, Object value) {
    return hasTag(tag) ? this : setTag(tag, value);
  }

  public Control setCell(int flags) {
    constraints = (constraints & ~CELLMASK) | (flags & CELLMASK);
    return this;
  }

  public Control setControl(int flags) {
    if ((flags & (LEFT | RIGHT)) == (LEFT | RIGHT)) flags |= HFILL;
    if ((flags & (TOP | BOTTOM)) == (TOP | BOTTOM)) flags |= VFILL;
    constraints = (constraints & ~CONTROLMASK) | (flags & CONTROLMASK);
    return this;
  }

  // The tree

  public Container getParent() {
    return parent;
  }

  public Control getNext() {
    return next;
  }

  public Frame getFrame() {
    Control each = this;
    while (each != null && !(each instanceof Frame)) each = each.parent;
    return (Frame) each;
  }

  public Container getFrameOrContainer() {
    Frame frame = getFrame();
    if (frame != null) return frame;
    Container top = parent;
    while (top != null && top.parent != null) top = top.parent;
    return top;
  }

  public Window getWindow() {
    Control each = this;
    while (each != null && !(each instanceof Window)) each = each.parent;
    return (Window) each;
  }

  /** The frame that lies directly in the window; other frames are only panels. */
  Frame layer() {
    Control each = this;
    while (each != null && !(each.parent instanceof Window)) each = each.parent;
    return each instanceof Frame ? (Frame) each : null;
  }

  public boolean isChildOf(Container container) {
    for (Control above = parent; above != null; above = above.parent) {
      if (above == container) return true;
    }
    return false;
  }

  public boolean contains(Control other) {
    for (Control each = other; each != null; each = each.parent) {
      if (each == this) return true;
    }
    return false;
  }

  public ControlIterator getChildren() {
    return getChildren(null, false);
  }

  public ControlIterator getChildrenBackwards() {
    return getChildren(null, true);
  }

  public ControlIterator getCachedChildren(boolean backwards) {
    return getChildren(null, backwards);
  }

  public ControlIterator getChildren(ControlIterator destination, boolean backwards) {
    return ControlIterator.unNull(destination).setFor(backwards ? tail : children, backwards);
  }

  public ControlIterator getSubControls() {
    return getSubControls(null);
  }

  public ControlIterator getCachedSubControls() {
    return getSubControls(null);
  }

  /** The controls that are children, or will be once this has been made. */
  public ControlIterator getSubControls(ControlIterator destination) {
    return getChildren(destination, false);
  }

  public Iterator getAllSubControls() {
    return collect(new ArrayList<>(), true, false).iterator();
  }

  public Iterator getAllDescendants(boolean backwards) {
    return collect(new ArrayList<>(), false, backwards).iterator();
  }

  private ArrayList<Control> collect(ArrayList<Control> found, boolean unmadeToo, boolean backwards) {
    for (Iterator all = unmadeToo ? getSubControls() : getChildren(null, backwards); all.hasNext(); ) {
      Control each = (Control) all.next();
      found.add(each);
      each.collect(found, unmadeToo, backwards);
    }
    return found;
  }

  /** Prepares for display. From here on the control has its parent, and so its font. */
  public void make(boolean remake) {
    modifiers &= ~CalculatedSizes;
  }

  public void shown() {
    for (Iterator all = getSubControls(); all.hasNext(); ) ((Control) all.next()).shown();
  }

  protected void formClosing() {
    for (Iterator all = getSubControls(); all.hasNext(); ) ((Control) all.next()).formClosing();
  }

  public boolean amOnTopFrame() {
    Window window = getWindow();
    return window != null && Layers.top(window) == layer();
  }

  public void makeFrameTopMost() {
    Frame frame = layer();
    if (frame != null) Layers.raise(frame);
  }

  public boolean isModal() {
    Frame frame = layer();
    return frame != null && frame.modal;
  }

  public void setServer(ScrollServer server) {
    ss = server;
  }

  public ScrollServer getServer() {
    return ss;
  }

  // Sizes and places

  protected void calculateSizes() {
    preferredWidth = preferredHeight = DEFAULT_SIZE;
  }

  protected Dimension calculateTextSize(int columns, int rows, Dimension destination) {
    FontMetrics current = getFontMetrics();
    return Dimension.unNull(destination).set(columns * current.getCharWidth('0'), rows * current.getHeight());
  }

  private void ensureSizes() {
    if ((modifiers & (CalculatedSizes | AlwaysRecalculateSizes)) == CalculatedSizes) return;
    calculateSizes();
    modifiers |= CalculatedSizes;
  }

  /** Makes this control and all within it measure themselves again. */
  void forgetSizes() {
    modifiers &= ~CalculatedSizes;
    for (Control child = children; child != null; child = child.next) child.forgetSizes();
  }

  private Dimension overriddenBy(int tag, Dimension size) {
    Dimension given = (Dimension) getTag(tag, null);
    if (given == null) return size;
    return size.set(given.width < 0 ? size.width : given.width, given.height < 0 ? size.height : given.height);
  }

  public Dimension getPreferredSize(Dimension destination) {
    Dimension size = Dimension.unNull(destination);
    if ((modifiers & ShrinkToNothing) != 0) return size.set(0, 0);
    ensureSizes();
    size.set(preferredWidth, preferredHeight);
    if (tags == null) return size;
    Dimension characters = (Dimension) getTag(TAG_TEXTSIZE, null);
    if (characters != null) {
      Dimension room = calculateTextSize(characters.width, characters.height, null);
      size.set(characters.width < 0 ? size.width : room.width, characters.height < 0 ? size.height : room.height);
    }
    return overriddenBy(TAG_FIXEDSIZE, overriddenBy(TAG_PREFERREDSIZE, size));
  }

  public Dimension getMinimumSize(Dimension destination) {
    Dimension size = Dimension.unNull(destination);
    if ((modifiers & ShrinkToNothing) != 0) return size.set(0, 0);
    ensureSizes();
    return overriddenBy(TAG_FIXEDSIZE, overriddenBy(TAG_MINIMUMSIZE, size.set(minWidth, minHeight)));
  }

  public Dimension getMaximumSize(Dimension destination) {
    ensureSizes();
    Dimension size = Dimension.unNull(destination).set(maxWidth, maxHeight);
    return overriddenBy(TAG_FIXEDSIZE, overriddenBy(TAG_MAXIMUMSIZE, size));
  }

  public Dimension recalculatePreferredSize(Dimension destination) {
    forgetSizes();
    return getPreferredSize(destination);
  }

  /** The preferred, minimum and maximum widths and heights. */
  public int[] getSizes(int[] destination) {
    int[] sizes = destination == null ? new int[6] : destination;
    Dimension[] all = { getPreferredSize(null), getMinimumSize(null), getMaximumSize(null) };
    for (int i = 0; i < all.length && 2 * i + 1 < sizes.length; i++) {
      sizes[2 * i] = all[i].width;
      sizes[2 * i + 1] = all[i].height;
    }
    return sizes;
  }

  public Control setPreferredSize(int width, int height) {
    return setTag(TAG_PREFERREDSIZE, new Dimension(width, height));
  }

  public Control setMinimumSize(int width, int height) {
    return setTag(TAG_MINIMUMSIZE, new Dimension(width, height));
  }

  public Control setMaximumSize(int width, int height) {
    return setTag(TAG_MAXIMUMSIZE, new Dimension(width, height));
  }

  public Control setFixedSize(int width, int height) {
    return setTag(TAG_FIXEDSIZE, new Dimension(width, height));
  }

  public Control setTextSize(int columns, int rows) {
    return setTag(TAG_TEXTSIZE, new Dimension(columns, rows));
  }

  public void setRect(int x, int y, int width, int height) {
    this.x = x;
    this.y = y;
    Dimension size =
      (modifiers & PreferredSizeOnly) != 0
        ? getPreferredSize(null)
        : overriddenBy(TAG_FIXEDSIZE, new Dimension(width, height));
    requestResizeTo(size.width, size.height);
  }

  public void setRect(Rect rect) {
    setRect(rect.x, rect.y, rect.width, rect.height);
  }

  public void resetRect() {
    setRect(x, y, width, height);
  }

  public void requestResizeTo(int width, int height) {
    resizeTo(width, height);
  }

  public void resizeTo(int width, int height) {
    changeDimension(width, height);
  }

  protected void changeDimension(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public void setLocation(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public Point getLocation(Point destination) {
    return Point.unNull(destination).set(x, y);
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  public Dimension getSize(Dimension destination) {
    return Dimension.unNull(destination).set(width, height);
  }

  public Rect getRect() {
    return getRect(null);
  }

  public Rect getRect(Rect destination) {
    return Rect.unNull(destination).set(x, y, width, height);
  }

  public Rect getDim(Rect destination) {
    return Rect.unNull(destination).set(0, 0, width, height);
  }

  /** The point is in the parent's coordinates. */
  public boolean contains(int x, int y) {
    return isOnMe(x - this.x, y - this.y);
  }

  protected boolean isOnMe(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  protected boolean isOnMe(Point point) {
    return isOnMe(point.x, point.y);
  }

  protected boolean isOnMe(Point point, boolean inParent) {
    return inParent ? contains(point.x, point.y) : isOnMe(point);
  }

  public Point getPosInFrame() {
    return getPosInFrame(null);
  }

  public Point getPosInFrame(Point destination) {
    return getPosInParent(getFrame(), destination);
  }

  public Point getPosInParent(Container ancestor) {
    return getPosInParent(ancestor, null);
  }

  public Point getPosInParent(Container ancestor, Point destination) {
    return Gui.getPosInParent(this, ancestor, destination);
  }

  /** Measures and lays out again after a change of content. */
  public void redisplay() {
    forgetSizes();
    resetRect();
    repaintNow();
  }

  public void hide(boolean update) {
    HideControl.of(this).hide(update);
  }

  public void unhide(boolean update) {
    HideControl.of(this).unhide(update);
  }

  public void setHidden(boolean hidden, boolean update) {
    HideControl.of(this).setHidden(hidden, update);
  }

  public void setHiddenParent(boolean startHidden, Container container) {
    setTag(TAG_HIDE_PARENT, container);
    setHidden(startHidden, false);
  }

  public Container getHideParent() {
    Container given = (Container) getTag(TAG_HIDE_PARENT, null);
    if (given != null) return given;
    // A frame's room is given out by the frame around it.
    return this instanceof Frame && parent != null ? parent.getFrameOrContainer() : getFrameOrContainer();
  }

  // Text, fonts and colours

  public void setText(String text) {
    this.text = text == null ? "" : text;
    repaintDataNow();
  }

  public String getText() {
    return text;
  }

  public String getDisplayText() {
    return getText();
  }

  public char getPasswordCharacter() {
    return 0;
  }

  public String getPrompt() {
    return prompt;
  }

  public String getPromptText() {
    return promptControl != null && (prompt == null || prompt.isEmpty()) ? promptControl.getText() : prompt;
  }

  public void setPromptControl(Control label) {
    takePromptControl(label);
    if (label instanceof Label) ((Label) label).control = this;
  }

  protected boolean takePromptControl(Control label) {
    promptControl = label;
    return true;
  }

  /** Takes the hot key from a label such as "Open$o", and returns the label without it. */
  String takeHotKey(String label) {
    if (label == null) return "";
    char key = Gui.getHotKeyFrom(label);
    if (key != 0) setHotKey(0, key);
    return Gui.getTextFrom(label);
  }

  public String makeHot(String label) {
    return Gui.makeHot(label, hotKey);
  }

  public CharArray makeHot(String label, CharArray destination) {
    return Gui.makeHot(label, hotKey, destination);
  }

  public Control setFont(Font font) {
    this.font = font;
    modifiers &= ~CalculatedSizes;
    return this;
  }

  public Font getFont() {
    if (font != null) return font;
    if (parent != null && owner == null) return parent.getFont();
    if (owner != null) return owner.getFont();
    return Application.mainApp.font != null ? Application.mainApp.font : Application.guiFont;
  }

  public FontMetrics getFontMetrics() {
    Font current = getFont();
    FontMetrics known = metrics;
    if (known == null || known.getFont() != current) metrics = known = getFontMetrics(current);
    return known;
  }

  public FontMetrics getFontMetrics(Font font) {
    return Fx.getFontMetrics(font);
  }

  public Color getBackground() {
    return backGround != null ? backGround : parent != null ? parent.getBackground() : Theme.WINDOW;
  }

  public Color getForeground() {
    return foreGround != null ? foreGround : parent != null ? parent.getForeground() : Theme.TEXT;
  }

  Color textColor() {
    return isEnabled() ? getForeground() : Theme.DISABLED_TEXT;
  }

  public IImage getImage() {
    return image;
  }

  public Control setBorder(int style, int width) {
    borderStyle = style;
    borderWidth = width;
    return this;
  }

  public Control setBackgroundImage(ImageData picture, int displayType, double opacity) {
    if (picture == null) return clearTag(TAG_BACKGROUND_IMAGE);
    ImageData shown = picture;
    if (opacity < 1) {
      PixelBuffer faded = new PixelBuffer(picture);
      faded.scaleAlpha(opacity);
      shown = faded;
    }
    return setTag(TAG_BACKGROUND_IMAGE, new BackgroundImage(shown, displayType, 0));
  }

  public Control setScaledBackgroundImage(ImageData picture, double opacity) {
    return setBackgroundImage(picture, BackgroundImage.DISPLAY_TYPE_SCALED, opacity);
  }

  public Control setTiledBackgroundImage(ImageData picture, double opacity) {
    return setBackgroundImage(picture, BackgroundImage.DISPLAY_TYPE_TILED, opacity);
  }

  public void setCursor(int cursor) {
    this.cursor = cursor;
    Window window = getWindow();
    if (window != null) window.updateCursor();
  }

  public Control setToolTip(Object tip) {
    toolTip = tip;
    return this;
  }

  public Object getToolTip(int x, int y) {
    return toolTip;
  }

  public boolean tipIsDisplayed() {
    Window window = getWindow();
    return window != null && window.pointer.tipOwner() == this;
  }

  public String toString() {
    if (!unnamed.equals(name)) return name;
    String kind = getClass()
      .getName()
      .substring(getClass().getName().lastIndexOf('.') + 1);
    return text == null || text.isEmpty() ? kind : kind + " = " + text;
  }

  // Painting

  public void doPaint(Graphics g, Rect area) {
    doBackground(g);
    doBorder(g);
  }

  public void doBackground(Graphics g) {
    if ((modifiers & Transparent) == 0) paintBackground(g);
  }

  public void fillBackground(Graphics g) {
    Painter.background(this, g);
  }

  public void paintBackground(Graphics g) {
    fillBackground(g);
  }

  public void fillBackgroundNotInFrame(Graphics g, Frame frame) {
    fillBackground(g);
  }

  public void doBorder(Graphics g) {
    Theme.border(g, 0, 0, width, height, borderStyle, borderWidth, borderColor);
  }

  public void doPaintChildren(Graphics g, int x, int y, int width, int height) {
    for (Control child = children; child != null; child = child.next) {
      Painter.paintChild(child, g, x, y, width, height);
    }
  }

  protected void doPaintData() {
    repaintNow();
  }

  /** A hook: draws what the control holds, over its background. */
  protected void doPaintData(Graphics g) {}

  public void repaintDataNow() {
    doPaintData();
  }

  public void repaintNow() {
    repaintNow(null, null);
  }

  public void repaintNow(boolean inWindowThread) {
    if (inWindowThread) {
      repaint();
    } else {
      repaintNow();
    }
  }

  /** Paints at once, on the screen if the Graphics is null. A null area means the whole control. */
  public void repaintNow(Graphics g, Rect area) {
    Rect part = area == null ? getDim(null) : area;
    if (g == null) {
      Painter.paint(this, part);
      return;
    }

    if ((modifiers & Invisible) != 0) return;
    g.setFont(getFont());
    g.setColor(getForeground());
    doPaint(g, new Rect().set(part));
    if (children != null) doPaintChildren(g, part.x, part.y, part.width, part.height);
  }

  public void repaint() {
    repaint(0, 0, width, height);
  }

  public void repaint(int x, int y, int width, int height) {
    Painter.paintLater(this, new Rect(x, y, width, height));
  }

  public void repaintInWindowThread() {
    repaint();
  }

  public void repaintInWindowThread(boolean now, Rect area) {
    Rect part = area == null ? getDim(null) : area;
    Window window = getWindow();
    if (now && window != null && window.inCurrentEventThread()) {
      repaintNow(null, part);
    } else {
      repaint(part.x, part.y, part.width, part.height);
    }
  }

  /** Painting the area again costs less here than moving its pixels would. */
  public void scrollAndRepaint(int x, int y, int width, int height, int toX, int toY) {
    repaintNow();
  }

  public void refresh(IImage changed, int options) {
    repaintNow();
  }

  public boolean requestPaint() {
    return Painter.visibleArea(this, getDim(null)) != null;
  }

  public BufferedGraphics getGraphics() {
    return getGraphics(0, 0, width, height);
  }

  /** Null when the control is not on the screen. */
  public BufferedGraphics getGraphics(int x, int y, int width, int height) {
    return ScreenGraphics.open(this, new Rect(x, y, width, height));
  }

  public Graphics tryGetGraphics() {
    BufferedGraphics opened = getGraphics();
    return opened == null ? null : opened.getGraphics();
  }

  public Graphics getWindowGraphics() {
    return tryGetGraphics();
  }

  public BufferedGraphics bufferGraphics(Graphics g) {
    return bufferGraphics(g, getDim(null), 0);
  }

  public BufferedGraphics bufferGraphics(Graphics g, Rect area, int options) {
    return bufferGraphics(g, area, options, null);
  }

  public BufferedGraphics bufferGraphics(Graphics g, Rect area, int options, BufferedGraphics destination) {
    Rect part = area == null ? getDim(null) : area;
    return bufferGraphics(g, part.x, part.y, part.width, part.height, options, destination);
  }

  public BufferedGraphics bufferGraphics(Graphics g, int x, int y, int width, int height, int options) {
    return bufferGraphics(g, x, y, width, height, options, null);
  }

  public BufferedGraphics bufferGraphics(
    Graphics g,
    int x,
    int y,
    int width,
    int height,
    int options,
    BufferedGraphics destination
  ) {
    if (g == null) return getGraphics(x, y, width, height);
    BufferedGraphics buffer = destination == null ? new BufferedGraphics() : destination;
    buffer.setFor(g, x, y, width, height, options);
    return buffer;
  }

  public void releaseBufferedGraphics(BufferedGraphics buffer) {
    if (buffer != null) buffer.release();
  }

  public void draw(Graphics g, int x, int y, int options) {
    g.translate(x, y);
    try {
      repaintNow(g, null);
    } finally {
      g.translate(-x, -y);
    }
  }

  public void draw(Graphics g, int x, int y, int width, int height, int options) {
    resizeTo(width, height);
    draw(g, x, y, options);
  }

  public void free() {
    metrics = null;
  }

  public static Object getCached(Class type) {
    return Cache.get(type);
  }

  public static void cache(Object finishedWith) {
    Cache.put(finishedWith);
  }

  public static Dimension getCachedDim() {
    return new Dimension();
  }

  public static Dimension getCachedDim(int width, int height) {
    return new Dimension(width, height);
  }

  public static Rect getCachedRect() {
    return new Rect();
  }

  public static Rect getCachedRect(int x, int y, int width, int height) {
    return new Rect(x, y, width, height);
  }

  // Events

  public void addListener(EventListener listener) {
    if (listeners == null) listeners = new Vector();
    if (!listeners.contains(listener)) listeners.addElement(listener);
  }

  public void removeListener(EventListener listener) {
    if (listeners != null) listeners.removeElement(listener);
  }

  public void sendToListeners(Event event) {
    if (listeners == null) return;
    for (Object listener : listeners.toArray()) ((EventListener) listener).onEvent(event);
  }

  /** Tells this control, then its listeners, then its parents. */
  public void postEvent(Event event) {
    Routing.post(this, event);
  }

  public void postUIEvent(Event event) {
    event.target = this;
    if (!checkParentInterceptsUIEvent(event, this)) postEvent(event);
  }

  public boolean checkParentInterceptsUIEvent(Event event, Control target) {
    for (Control above = parent; above != null; above = above.parent) {
      if ((above.modifiers & TakeChildUIEvents) != 0 && above.interceptChildUIEvent(event, target)) return true;
    }
    return false;
  }

  /** A hook for controls with TakeChildUIEvents: true keeps the event from the child. */
  public boolean interceptChildUIEvent(Event event, Control child) {
    return false;
  }

  public void onEvent(Event event) {
    if (event instanceof PenEvent) {
      onPenEvent((PenEvent) event);
    } else if (event instanceof KeyEvent) {
      onKeyEvent((KeyEvent) event);
    } else if (event instanceof ControlEvent) {
      onControlEvent((ControlEvent) event);
    }
  }

  public void onControlEvent(ControlEvent event) {}

  public boolean postInWindowThread(Event event) {
    return event instanceof DeferredEvent
      ? deferInWindowThread(event.cause, (EventListener) event.target)
      : inWindowThread(() -> postEvent(event));
  }

  public boolean deferInWindowThread(Event event, EventListener listener) {
    return inWindowThread(() -> (listener == null ? this : listener).onEvent(event));
  }

  boolean inWindowThread(Runnable work) {
    Window window = getWindow();
    return window != null && window.loop.post(work);
  }

  public void notifyAction() {
    ControlEvent event = new ControlEvent(ControlEvent.PRESSED, this);
    String action = this instanceof Actionable ? ((Actionable) this).getAction() : null;
    event.action = action != null ? action : getText();
    postEvent(event);
  }

  public void notifyDataChange() {
    notifyDataChange(new DataChangeEvent(DataChangeEvent.DATA_CHANGED, this));
  }

  public void notifyDataChange(DataChangeEvent event) {
    if (event == null) {
      notifyDataChange();
    } else {
      postEvent(event);
    }
  }

  public void notifyStructureChanged() {
    postEvent(new ControlEvent(ControlEvent.STRUCTURE_CHANGED, this));
  }

  public void doAction(int how) {}

  public void doActionKey(int how) {
    doAction(how);
    notifyAction();
  }

  public void activate() {}

  public void deactivate() {}

  public void ticked(Object timer, long elapsed) {}

  /** Lets this thread block while another handles the window's events. The given control gets no input meanwhile. */
  public Object newEventThread(Control toBlock) {
    EventLoop.handOver();
    if (toBlock != null) Layers.block(toBlock);
    return toBlock;
  }

  public Object pauseEventThread() {
    return newEventThread(this);
  }

  public void resumeEventThread(Object paused) {
    Layers.unblock(paused);
  }

  public Object waitEventThread(Handle task) {
    Object paused = pauseEventThread();
    try {
      return task.waitForReturnValue();
    } finally {
      resumeEventThread(paused);
    }
  }

  // The pen

  public void onPenEvent(PenEvent event) {
    Gestures.handle(this, event);
  }

  public void onLabelPenEvent(PenEvent event) {
    if (event.type == PenEvent.PEN_DOWN && isEnabled()) takeFocus(ByPen);
  }

  protected boolean checkPenTransparent(PenEvent event) {
    if ((modifiers & PenTransparent) == 0 || parent == null) return false;
    transferPenPress(parent);
    return true;
  }

  public void penPressed(Point point) {}

  public void penReleased(Point point) {}

  public void penClicked(Point point) {
    penReleased(point);
  }

  public void penDoubleClicked(Point point) {
    penClicked(point);
  }

  public void penHeld(Point point) {
    tryStartMenu(point);
  }

  public void penRightReleased(Point point) {
    if (!tryStartMenu(point)) penReleased(point);
  }

  public void mouseHover(Point point, int modifiers, boolean started) {}

  /** Whether a device shows that holding the pen here will bring a menu. */
  protected boolean showHoldDownIndicator(int x, int y) {
    return getMenu() != null;
  }

  public static void cancelHoldDown() {
    Gestures.cancelHold();
  }

  public void startDragging(DragContext drag) {
    tryDragAndDrop(drag);
    dragged(drag);
  }

  public void dragged(DragContext drag) {
    DragAndDrop.moved(this, drag);
  }

  public void stopDragging(DragContext drag) {
    if (!DragAndDrop.dropped(this, drag)) penReleased(drag.curPoint);
  }

  public void transferPenPress(Control to) {
    Point from = getPosInParent(null);
    Point there = to.getPosInParent(null);
    transferPenPress(to, pressPoint.x + from.x - there.x, pressPoint.y + from.y - there.y);
  }

  public void transferPenPress(Control to, int x, int y) {
    Window window = to.getWindow();
    if (window != null) window.transferPenPress(Gui.currentPenPress(), to, x, y);
  }

  public boolean willShowFrame(PenEvent event) {
    return false;
  }

  public void queuePenEvent(int type, int modifiers) {
    PenEvent event = new PenEvent();
    event.type = type;
    event.modifiers = modifiers;
    event.x = width / 2;
    event.y = height / 2;
    inWindowThread(() -> postUIEvent(event));
  }

  public void simulateClickOn(int modifiers) {
    queuePenEvent(PenEvent.PEN_DOWN, modifiers);
    queuePenEvent(PenEvent.PEN_UP, modifiers);
  }

  // Keys and the focus

  public void onKeyEvent(KeyEvent event) {
    standardOnKeyEvent(event);
  }

  public void standardOnKeyEvent(KeyEvent event) {
    Keyboard.handle(this, event);
  }

  public void queueKeyEvent(int type, int key, int modifiers) {
    KeyEvent event = new KeyEvent();
    event.type = type;
    event.key = key;
    event.modifiers = modifiers;
    inWindowThread(() -> postUIEvent(event));
  }

  public void simulateKeyType(int key, int modifiers) {
    queueKeyEvent(KeyEvent.KEY_PRESS, key, modifiers);
    queueKeyEvent(KeyEvent.KEY_RELEASE, key, modifiers);
  }

  public void simulateKeyPresses(String keys) {
    for (char key : keys.toCharArray()) simulateKeyType(key, 0);
  }

  public Control setHotKey(int modifiers, char key) {
    return setHotKey(modifiers, (int) key);
  }

  public Control setHotKey(int modifiers, int key) {
    hotKey = KeyEvent.toKey(modifiers, key);
    return this;
  }

  protected boolean doHotKey(Control from, KeyEvent event) {
    if (!Keyboard.matches(event, hotKey, from) || hasModifier(Disabled | Invisible | ShrinkToNothing, true)) {
      return false;
    }
    if (this instanceof EditControl) {
      if (Focus.isStop(this)) takeFocus(ByKeyboard);
      return true;
    }
    // The focus stays, but the handler must see what was typed.
    if (from != null) from.updateData();
    doActionKey(ByKeyboard);
    return true;
  }

  protected boolean isSomeonesHotKey(KeyEvent event) {
    Frame frame = layer();
    return frame != null && (frame.doHotKey(this, event) || frame.opensMenuFor(event));
  }

  /** For a key that is nobody's hot key: F10 opens the first menu of a bar, and Alt with its first letter any. */
  boolean opensMenuFor(KeyEvent event) {
    return false;
  }

  protected boolean checkExitKey(KeyEvent event) {
    if (exitKeys == null) return false;
    for (int key : exitKeys) {
      if (key == event.key || key == event.toKey()) return exitEntry(event.key, event.modifiers);
    }
    return false;
  }

  public boolean exitEntry(int key, int modifiers) {
    updateData();
    if (isFocused()) Focus.set(null, ByKeyboard);
    if (key == IKeys.ESCAPE) postExit(ControlEvent.CANCELLED, key, modifiers);
    postExit(ControlEvent.EXITED, key, modifiers);
    return true;
  }

  void postExit(int type, int key, int modifiers) {
    ControlEvent event = new ControlEvent(type, this);
    event.exitKey = key;
    event.exitKeyModifiers = modifiers;
    postEvent(event);
  }

  public void takeFocus(int how) {
    Gui.takeFocus(this, how);
  }

  public void gotFocus(int how) {}

  public void lostFocus(int how) {}

  boolean isFocused() {
    return Focus.current == this;
  }

  public Control getNextKeyFocus(Control from, boolean forwards) {
    return from == null && Focus.isStop(this) ? this : null;
  }

  public boolean tryNext(boolean forwards) {
    return Focus.move(this, forwards);
  }

  // Menus

  public void setMenu(Menu menu) {
    if (menuState == null) menuState = new MenuState();
    menuState.control = this;
    menuState.menu = menu;
    if (menu != null) modify(WantHoldDown, 0);
  }

  public Menu getMenu() {
    return menuState == null ? null : menuState.menu;
  }

  public boolean menuIsActive() {
    return menuState != null && menuState.isOpen();
  }

  public void closeMenu() {
    if (menuState != null) menuState.closeMenu();
  }

  /** A hook: the last chance to change the menu, or with false to keep it shut. */
  public boolean checkMenu(Menu menu) {
    return menu != null;
  }

  public boolean tryStartMenu(Point point) {
    return (modifiers & DisablePopupMenu) == 0 && doMenu(point);
  }

  public boolean doMenu(Point point) {
    return !menuIsActive() && doShowMenu(point);
  }

  protected boolean doShowMenu(Point point) {
    Menu menu = getMenu();
    if (menu == null || !checkMenu(menu)) return false;
    checkClipboardOperations(menu);
    menuState.control = this;
    menuState.doShowMenu(point);
    return true;
  }

  public boolean checkMenuKey(KeyEvent event, Point point) {
    return event.key == IKeys.MENU && tryStartMenu(point == null ? new Point(width / 2, height / 2) : point);
  }

  protected void menuStateChanged(boolean open) {
    repaintNow();
  }

  protected void popupMenuClosed(Menu menu) {}

  public void popupMenuEvent(MenuEvent event) {
    if (event.type != MenuEvent.SELECTED) return;
    if (event.selectedItem instanceof MenuItem) lastSelected = (MenuItem) event.selectedItem;
    popupMenuEvent(event.selectedItem);
  }

  public void popupMenuEvent(Object item) {
    Clipboard.perform(this, item);
  }

  public MenuItem getLastSelected() {
    return lastSelected;
  }

  public static void popupBeep() {
    Sound.beep(GuiStyle.popupBeep);
  }

  public boolean hasPopupFormAttached() {
    if (listeners == null) return false;
    for (Object listener : listeners.toArray()) {
      if (listener instanceof ControlPopupForm) return true;
    }
    return false;
  }

  // The clipboard, and dragging data

  public Menu getClipboardMenu(Menu addTo) {
    return Clipboard.addItems(addTo == null ? new Menu() : addTo);
  }

  public boolean checkClipboardOperations(Menu menu) {
    return Clipboard.enableItems(this, menu);
  }

  public static Object getClipObject() {
    return Clipboard.get();
  }

  public static void setClipObject(Object data) {
    Clipboard.set(data);
  }

  public static Object toTextData(Object data) {
    return data instanceof Object[] && ((Object[]) data).length == 1
      ? toTextData(((Object[]) data)[0])
      : data instanceof char[]
        ? new String((char[]) data)
        : data == null
          ? null
          : data.toString();
  }

  public String clipboardToString(Object data) {
    return (String) toTextData(data);
  }

  protected Object getDataToCopy() {
    return this instanceof Selectable ? ((Selectable) this).getSelection() : getText();
  }

  public void toClipboard(boolean cut) {
    clipboardTransfer(null, true, cut);
  }

  public void fromClipboard() {
    clipboardTransfer(getClipObject(), false, false);
  }

  public Object clipboardTransfer(Object data, boolean toClipboard, boolean cut) {
    if (!toClipboard) {
      if (data != null && canEdit() && acceptsData(data, null)) takeFromClipboard(data, "Paste");
      return data;
    }

    Object copied = getDataToCopy();
    if (copied == null) return null;
    setClipObject(copied);
    clipOwner = this;
    if (cut && canEdit()) dataBeingRemoved(copied, null);
    return copied;
  }

  protected void takeFromClipboard(Object data, String action) {
    if (takeData(data, null) && clipOwner != null) clipOwner.dataAccepted(this, data, action);
  }

  public boolean acceptsData(Object data, DragContext drag) {
    return false;
  }

  public boolean takeData(Object data, DragContext drag) {
    return this instanceof Selectable && ((Selectable) this).replaceSelection(data);
  }

  /** Without a drag, the data was cut. Data that is being dragged may yet stay where it is. */
  protected void dataBeingRemoved(Object data, DragContext drag) {
    if (drag == null && this instanceof Selectable) ((Selectable) this).deleteSelection();
  }

  protected void dataAccepted(Control by, Object data, String action) {}

  protected void dataTransferCancelled(Object data) {}

  /** A hook: sets drag.dataToDrag and returns true to start dragging it. */
  protected boolean getDataToDragAndDrop(DragContext drag) {
    return false;
  }

  protected boolean tryDragAndDrop(DragContext drag) {
    if (!getDataToDragAndDrop(drag)) return false;
    if (!drag.isCopy) dataBeingRemoved(drag.dataToDrag, drag);
    return startDragAndDrop(drag.dataToDrag, drag.isMultiple, drag.isCopy);
  }

  protected boolean startDragAndDrop(Object data, boolean multiple, boolean copy) {
    return startDragAndDrop(data, DragAndDrop.cursorFor(multiple, copy), copy);
  }

  protected boolean startDragAndDrop(Object data, int cursor, boolean copy) {
    if (dragging != null) dragging.isCopy = copy;
    int shown = dragging != null && dragging.dragCursor != 0 ? dragging.dragCursor : cursor;
    Window window = getWindow();
    return window != null && window.beginDragAndDrop(this, data, shown);
  }

  public static DragContext getDragAndDropContext() {
    return Window.dragAndDropSource instanceof Control ? ((Control) Window.dragAndDropSource).dragging : null;
  }

  public void dataDraggedOver(Object data, Point point, PenEvent event) {
    dataDraggedOver(data);
  }

  public void dataDraggedOver(Object data) {
    if (acceptsData(data, getDragAndDropContext())) {
      willAcceptDrop();
    } else {
      dontAcceptDrop();
    }
  }

  public void dataDraggedOff(Object data) {}

  public boolean dataDroppedOn(Object data, Point point, DragContext drag) {
    return acceptsData(data, drag) && takeData(data, drag);
  }

  protected void willAcceptDrop() {
    DragAndDrop.showAcceptance(true);
  }

  protected void dontAcceptDrop() {
    DragAndDrop.showAcceptance(false);
  }

  /** A lock for data that several threads share. */
  public synchronized ReadWriteLock getLock() {
    if (dataLock == null) dataLock = new ReadWriteLock();
    return dataLock;
  }

  // Fields of objects

  /** A hook: brings the control's data up to date with what was typed. */
  public void updateData() {}

  public FieldTransfer getFieldTransfer() {
    return fieldTransfer;
  }

  public void setFieldTransfer(FieldTransfer transfer) {
    fieldTransfer = transfer;
  }

  public void fromField() {
    fromField(fieldTransfer);
  }

  public void toField() {
    toField(fieldTransfer);
  }

  public void fromField(FieldTransfer transfer) {
    if (transfer != null) transfer.transfer(FieldTransfer.FROM_OBJECT);
  }

  public void toField(FieldTransfer transfer) {
    if (transfer != null) transfer.transfer(FieldTransfer.TO_OBJECT);
  }

  public void updateFrom(FieldTransfer transfer) {
    fromField(transfer);
  }

  public void updateTo(FieldTransfer transfer) {
    toField(transfer);
  }
}
