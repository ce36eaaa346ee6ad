package eve.ui;

import eve.fx.Dimension;
import eve.fx.Graphics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.sys.Handle;
import eve.sys.IConsole;
import eve.sys.Task;
import eve.ui.event.KeyEvent;
import evemaker.ui.Theme;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;

/** Lines of fixed-width text that grow at the end, with a Writer to add to them and a Reader for the keys. */
public class Console extends EditControl implements ScrollClient {

  public boolean localEcho;
  public int maxLines;
  public boolean scrollMode;
  public boolean showCursor = true;
  public int spacing = 2;
  public int wrapLength;

  private static final int TAB_STOP = 8;
  private static Console appConsole;

  private final ArrayList<StringBuilder> lines = new ArrayList<>();
  private final StringBuilder typed = new StringBuilder();
  private boolean closed;
  private boolean allSelected;
  private int topLine;
  private int leftColumn;
  private int column;
  private boolean updatePending;

  public Console() {
    font = Application.findFont("fixed");
    lines.add(new StringBuilder());
    rows = 15;
    columns = 60;
  }

  public static Console getAppConsole() {
    if (appConsole != null) return appConsole;
    appConsole = new Console();
    Form form = new Form();
    form.title = "Console";
    form.addLast(new ScrollBarPanel(appConsole));
    form.show();
    return appConsole;
  }

  /** The options are IConsole's. The console shows when it is made visible. */
  public static IConsole getConsole(String title, int options, int maxLines) {
    return new ConsoleWindow(title, options, maxLines);
  }

  public static void debug(String line) {
    getAppConsole().append(line + "\n", true);
  }

  public Control setAsStaticDisplay(boolean selectable) {
    showCursor = false;
    modify(DisplayOnly, 0);
    set(NoFocus, !selectable);
    return this;
  }

  public void setFontSize(int size) {
    setFont(getFont().changeNameAndSize(null, size));
  }

  public void append(char character, boolean update) {
    append(new char[] { character }, 0, 1, update);
  }

  public void append(String more, boolean update) {
    append(more.toCharArray(), 0, more.length(), update);
  }

  public void append(char[] chars, int start, int length, boolean update) {
    synchronized (lines) {
      for (int i = start; i < start + length; i++) put(chars[i]);
      if (maxLines > 0) limitSize(maxLines);
    }
    if (update) updateDisplay();
  }

  private void put(char character) {
    StringBuilder line = lines.get(lines.size() - 1);
    if (character == '\n') {
      lines.add(new StringBuilder());
      column = 0;
    } else if (character == '\r') {
      column = 0;
    } else if (character == '\b') {
      column = Math.max(0, column - 1);
      line.setLength(column);
    } else if (character == '\t') {
      do put(' '); while (column % TAB_STOP != 0);
    } else if (wrapLength > 0 && column >= wrapLength) {
      put('\n');
      put(character);
    } else if (character >= ' ') {
      line.replace(column, Math.min(++column, line.length()), String.valueOf(character));
    }
  }

  protected void limitSize(int count) {
    synchronized (lines) {
      if (lines.size() > count) lines.subList(0, lines.size() - count).clear();
    }
  }

  public void clear(boolean update) {
    synchronized (lines) {
      lines.clear();
      lines.add(new StringBuilder());
      column = topLine = leftColumn = 0;
    }
    if (update) updateDisplay();
  }

  public void setText(String content) {
    clear(false);
    append(content == null ? "" : content, true);
  }

  public String getText() {
    synchronized (lines) {
      return String.join("\n", lines);
    }
  }

  public int getNumLines() {
    return lines.size();
  }

  public char[] getLine(int index) {
    synchronized (lines) {
      return index < 0 || index >= lines.size() ? new char[0] : lines.get(index).toString().toCharArray();
    }
  }

  public int getLineLength() {
    synchronized (lines) {
      int longest = 0;
      for (StringBuilder line : lines) longest = Math.max(longest, line.length());
      return longest;
    }
  }

  /** A burst of output is shown once, by the window's thread. */
  protected void updateDisplay() {
    if (updatePending) return;
    updatePending = true;
    if (
      !inWindowThread(() -> {
        updatePending = false;
        updateDisplay(scrollMode ? topLine : getNumLines());
      })
    ) {
      updatePending = false;
    }
  }

  public void updateDisplay(int firstLine) {
    topLine = Math.max(0, Math.min(firstLine, getNumLines() - getScreenRows(true)));
    if (ss != null) ss.checkScrolls();
    repaintNow();
  }

  public void refresh() {
    updateDisplay(topLine);
  }

  public Writer getWriter() {
    return new Writer() {
      public void write(char[] chars, int start, int length) {
        Console.this.append(chars, start, length, true);
      }

      public void flush() {
        updateDisplay();
      }

      public void close() {
        flush();
      }
    };
  }

  public Reader getReader() {
    return new Reader() {
      public int read(char[] chars, int start, int length) throws IOException {
        synchronized (typed) {
          try {
            while (typed.length() == 0 && !closed) typed.wait();
          } catch (InterruptedException stop) {
            throw new java.io.InterruptedIOException();
          }
          int count = Math.min(length, typed.length());
          typed.getChars(0, count, chars, start);
          typed.delete(0, count);
          return count == 0 && closed ? -1 : count;
        }
      }

      public void close() {
        closeIO();
      }
    };
  }

  public void closeIO() {
    synchronized (typed) {
      closed = true;
      typed.notifyAll();
    }
  }

  public void sendChar(char character) {
    sendChars(new char[] { character }, 0, 1);
  }

  public void sendChars(char[] chars, int start, int length) {
    synchronized (typed) {
      typed.append(chars, start, length);
      typed.notifyAll();
    }
    if (localEcho) append(chars, start, length, true);
  }

  public Handle[] connectTo(InputStream in, OutputStream out) {
    return connectTo(in == null ? null : new InputStreamReader(in), out == null ? null : new OutputStreamWriter(out));
  }

  /** Shows what the reader gives and passes the keys to the writer. Returns a handle for each, or null for none. */
  public Handle[] connectTo(Reader in, Writer out) {
    return new Handle[] { in == null ? null : pump(in, getWriter()), out == null ? null : pump(getReader(), out) };
  }

  private static Handle pump(Reader from, Writer to) {
    Task task = new Task() {
      protected void doRun() {
        try {
          char[] buffer = new char[1024];
          for (int count; !shouldStop && (count = from.read(buffer)) >= 0; ) {
            to.write(buffer, 0, count);
            to.flush();
          }
          succeed(null);
        } catch (IOException fault) {
          fail(fault);
        }
      }
    };
    task.setDaemon(true);
    return task.start();
  }

  protected char keyToChar(KeyEvent event) {
    return Keyboard.isEnter(event)
      ? '\n'
      : event.key == IKeys.BACKSPACE
        ? '\b'
        : event.key == IKeys.TAB
          ? '\t'
          : Keyboard.isTyped(event)
            ? (char) event.key
            : 0;
  }

  protected boolean wantKey(KeyEvent event) {
    return canEdit() && keyToChar(event) != 0;
  }

  protected void sendKey(KeyEvent event) {
    sendChar(keyToChar(event));
  }

  protected void keyPressed(KeyEvent event) {
    sendKey(event);
  }

  public void onKeyEvent(KeyEvent event) {
    if (event.type == KeyEvent.KEY_RELEASE) return;
    if (wantKey(event)) {
      keyPressed(event);
    } else if (Keyboard.controlLetter(event) == 'a') {
      selectAll();
    } else if (event.key == IKeys.PAGE_UP || event.key == IKeys.PAGE_DOWN) {
      doScroll(Vertical, event.key == IKeys.PAGE_UP ? PageLower : PageHigher, 1);
    } else {
      super.onKeyEvent(event);
    }
  }

  public void selectAll() {
    allSelected = true;
    repaintNow();
  }

  public boolean hasSelection() {
    return allSelected;
  }

  public Object getSelection() {
    return getText();
  }

  public boolean noSelection() {
    boolean had = allSelected;
    allSelected = false;
    repaintNow();
    return had;
  }

  public void penPressed(Point point) {
    noSelection();
  }

  public boolean deleteSelection() {
    if (!noSelection()) return false;
    clear(true);
    return true;
  }

  public boolean replaceSelection(Object replacement) {
    char[] chars = replacement.toString().toCharArray();
    sendChars(chars, 0, chars.length);
    return true;
  }

  public void gotFocus(int how) {
    inFocus = true;
    repaintNow();
  }

  public void lostFocus(int how) {
    inFocus = false;
    repaintNow();
  }

  private int cellWidth() {
    return Math.max(1, getFontMetrics().getCharWidth('0'));
  }

  protected void calculateSizes() {
    Dimension size = calculateTextSize(columns, rows, null);
    preferredWidth = size.width + 2 * spacing;
    preferredHeight = size.height + 2 * spacing;
  }

  public int getScreenRows(boolean wholeOnly) {
    return getVisible(Vertical, height) + (wholeOnly ? 0 : 1);
  }

  public int getScreenCols(boolean wholeOnly) {
    return getVisible(Horizontal, width) + (wholeOnly ? 0 : 1);
  }

  public int getActual(int which) {
    return which == Vertical ? getNumLines() : getLineLength();
  }

  public int getVisible(int which, int forSize) {
    return Math.max(1, (forSize - 2 * spacing) / (which == Vertical ? getFontMetrics().getHeight() : cellWidth()));
  }

  public int getCurrent(int which) {
    return which == Vertical ? topLine : leftColumn;
  }

  public boolean needScrollBar(int which, int forSize) {
    return getVisible(which, forSize) < getActual(which);
  }

  public boolean canGo(int which, int direction, int position) {
    return ScrollablePanel.canGo(this, which, direction, position);
  }

  public void doScroll(int which, int action, int value) {
    int position = ScrollablePanel.scrolled(this, which, action, value, 1);
    if (which == Vertical) {
      topLine = position;
    } else {
      leftColumn = position;
    }
    refresh();
  }

  public void doPaint(Graphics g, Rect area) {
    doPaintData(g, area);
  }

  protected void doPaintData(Graphics g) {
    doPaintData(g, getDim(null));
  }

  public void doPaintData(Graphics g, Rect area) {
    getColors(inFocus, getModifiers(true));
    Theme.fill(g, 0, 0, width, height, colors[allSelected ? SELECTED_PAPER : PAPER]);
    for (int i = topLine; i < Math.min(getNumLines(), topLine + getScreenRows(false)); i++) paintLine(g, i);
    paintCursor(g, inFocus && showCursor);
  }

  public void paintLine(Graphics g, int index) {
    char[] line = getLine(index);
    g.setFont(getFont());
    g.setColor(getForeground());
    if (line.length > leftColumn) {
      g.drawText(
        line,
        leftColumn,
        line.length - leftColumn,
        spacing,
        spacing + (index - topLine) * getFontMetrics().getHeight()
      );
    }
  }

  protected void paintCursor(Graphics g, boolean on) {
    int high = getFontMetrics().getHeight();
    if (on) {
      Theme.fill(
        g,
        spacing + (column - leftColumn) * cellWidth(),
        spacing + (getNumLines() - topLine) * high - 2,
        cellWidth(),
        2,
        getForeground()
      );
    }
  }
}
