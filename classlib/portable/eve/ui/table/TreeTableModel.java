package eve.ui.table;

import eve.data.Named;
import eve.data.TreeNode;
import eve.fx.Color;
import eve.fx.Dimension;
import eve.fx.Drawable;
import eve.fx.FontMetrics;
import eve.fx.Graphics;
import eve.fx.IImage;
import eve.fx.ImageCache;
import eve.fx.Metrics;
import eve.fx.Point;
import eve.fx.Rect;
import eve.fx.gui.IKeys;
import eve.ui.Control;
import eve.ui.DragContext;
import eve.ui.Gui;
import eve.ui.Menu;
import eve.ui.data.LiveData;
import eve.util.IntArray;
import eve.util.RangeList;
import evemaker.ui.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Vector;

/** Shows a tree of TreeNodes, one to a line. */
public class TreeTableModel extends TableModel {

  public static final int CanExpand = 64;
  protected static final int DepthMask = 31;
  protected static final int FlagMask = 992;
  public static final int HasChildren = 0x200;
  public static final int HasMoreSiblings = 128;
  public static final int IsExpanded = 0x100;
  public static final int IsNode = 32;
  protected static final int PatternMask = 0xfffffc00;

  public static IImage closedFolder = ImageCache.cache.getImage("eve/closedfolder.png");
  public static IImage openFolder = ImageCache.cache.getImage("eve/openfolder.png");
  public static IImage page = ImageCache.cache.getImage("eve/page.png");
  public Vector cutNodes = new Vector();
  public boolean dynamicCanExpand;
  public int expansionLevel = 1;
  public boolean hasControls;
  public boolean hideRoot;
  public boolean noLines;
  protected TreeNode rootObject;
  public boolean selectExpanded;
  public Color selectedColor = Theme.SELECTION;
  public int selectedLine = -1;
  public RangeList selectedLines = new RangeList();
  public boolean showWaitCursor;

  private static final int INDENT = 16;
  private static final int ICON_GAP = 4;
  final List<TreeLine> lines = new ArrayList<>();
  private int widest;
  private boolean opened;
  /** The pen went down on the selected line, which a click then reports once more. */
  private boolean pressedAgain;

  public TreeTableModel() {
    numRows = 0;
    numCols = 1;
    hasColumnHeaders = false;
    hasRowHeaders = false;
    cursorSize = new Dimension(-1, 1);
  }

  boolean has(int line) {
    return line >= 0 && line < lines.size();
  }

  public TreeNode getRootObject() {
    return rootObject;
  }

  public void setRootObject(TreeNode root) {
    rootObject = root;
    init(0, root == null ? 0 : toFlags(root));
    if (root == null) removeEntries(0, 1);
    if (opened) made();
  }

  public void init(long reference, byte flags) {
    TreeLine root = new TreeLine();
    root.reference = reference;
    root.flags = flags & (IsNode | CanExpand);
    root.content = rootObject;
    lines.clear();
    lines.add(root);
    widest = 0;
    changed();
  }

  public void made() {
    super.made();
    boolean first = !opened || lines.size() == 1;
    opened = true;
    if (first) expandToLevel(hideRoot ? Math.max(1, expansionLevel) : expansionLevel);
  }

  /** Brings the public counts and selection up to date after lines came or went. */
  private void changed() {
    numRows = lines.size();
    selectedLines.clear();
    boolean kept = has(selectedLine) && lines.get(selectedLine).selected;
    if (!kept) selectedLine = -1;
    for (int i = 0; i < numRows; i++) {
      if (!lines.get(i).selected) continue;
      selectedLines.addRange(i, i);
      if (selectedLine < 0) selectedLine = i;
    }
    if (table != null) table.cursor.set(0, selectedLine);
  }

  public void update() {
    if (table == null) return;
    measureLinesInView();
    table.update(true);
  }

  private void measureLinesInView() {
    for (int line = table.getCurrent(TableControl.Vertical), last = table.getLastRowToShow(); line <= last; line++) {
      widest = Math.max(widest, textArea(line, new Rect()).x + getDataWidth(line));
    }
  }

  public byte toFlags(TreeNode node) {
    return (byte) ((node.isLeaf() ? 0 : IsNode) | (node.canExpand() ? CanExpand : 0));
  }

  public long toReference(TreeNode node) {
    return node.getParent() == null ? 0 : node.getParent().indexOfChild(node);
  }

  public long objectAt(int line) {
    return has(line) ? lines.get(line).reference : -1;
  }

  public int flagsAt(int line) {
    return has(line) ? lines.get(line).flags | Math.min(lines.get(line).depth, DepthMask) : 0;
  }

  public int columnOf(int line) {
    return has(line) ? lines.get(line).depth : -1;
  }

  public byte getFlags(int line, TreeNode node) {
    return node == null ? (byte) (flagsAt(line) & (IsNode | CanExpand)) : toFlags(node);
  }

  public void updateFlags(int line, byte flags) {
    lines.get(line).flags = (lines.get(line).flags & ~(IsNode | CanExpand)) | (flags & (IsNode | CanExpand));
  }

  public int getDisplayStatus(int line) {
    if (dynamicCanExpand && has(line)) updateFlags(line, getFlags(line, getTreeNodeAt(line)));
    return flagsAt(line) & FlagMask;
  }

  public TreeNode getTreeNodeAt(int line) {
    return has(line) && lines.get(line).content instanceof TreeNode ? (TreeNode) lines.get(line).content : null;
  }

  public Object getDataObjectAt(int line) {
    return getTreeNodeAt(line);
  }

  public int indexOf(TreeNode node) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).content == node) return i;
    }
    return -1;
  }

  public int indexOf(int[] address) {
    int line = 0;
    for (int i = 0; i < address.length && line >= 0; i++) line = findChild(line, address[i]);
    return line;
  }

  public int[] addressOf(TreeNode node) {
    IntArray path = new IntArray();
    for (; node != rootObject; node = node.getParent()) {
      if (node == null || node.getParent() == null) return null;
      path.insert(node.getParent().indexOfChild(node), 0);
    }
    return path.toIntArray();
  }

  public int[] addressOf(int line) {
    if (!has(line)) return null;
    int[] address = new int[columnOf(line)];
    for (int i = address.length - 1; i >= 0; i--, line = findParent(line)) {
      for (int before = findPreviousSibling(line); before >= 0; before = findPreviousSibling(before)) address[i]++;
    }
    return address;
  }

  protected int findParentOrPreviousSibling(int line, boolean parent) {
    int depth = columnOf(line) - (parent ? 1 : 0);
    for (int i = line - 1; i >= 0 && columnOf(i) >= depth; i--) {
      if (columnOf(i) == depth) return i;
    }
    return -1;
  }

  public int findParent(int line) {
    return findParentOrPreviousSibling(line, true);
  }

  public int findPreviousSibling(int line) {
    return findParentOrPreviousSibling(line, false);
  }

  public int findNextSibling(int line) {
    int next = line + 1 + countTotalChildNodes(line);
    return has(next) && columnOf(next) == columnOf(line) ? next : -1;
  }

  public int findChild(int line, int index) {
    int child = has(line) && columnOf(line + 1) > columnOf(line) ? line + 1 : -1;
    for (; index > 0 && child >= 0; index--) child = findNextSibling(child);
    return child;
  }

  public int countChildren(int line) {
    int count = 0;
    for (int child = findChild(line, 0); child >= 0; child = findNextSibling(child)) count++;
    return count;
  }

  public int countTotalChildNodes(int line) {
    int end = line + 1;
    while (has(end) && columnOf(end) > columnOf(line)) end++;
    return end - line - 1;
  }

  public int insert(int line, int position, long[] references, byte[] flags) {
    TreeLine parent = lines.get(line);
    TreeNode node = this instanceof TreeModelAdapter ? null : getTreeNodeAt(line);
    int at = findChild(line, position);
    if (at < 0) at = line + 1 + countTotalChildNodes(line);
    List<TreeLine> added = new ArrayList<>();
    for (int i = 0; i < references.length; i++) {
      TreeLine child = new TreeLine();
      child.parent = parent;
      child.depth = parent.depth + 1;
      child.reference = references[i];
      child.flags = flags[i] & (IsNode | CanExpand);
      child.content = node == null ? null : node.getChild((int) references[i]);
      added.add(child);
    }
    lines.addAll(at, added);
    parent.flags |= IsExpanded | (added.isEmpty() ? 0 : HasChildren | IsNode | CanExpand);
    markSiblings(line);
    changed();
    return added.size();
  }

  private void markSiblings(int line) {
    for (int child = findChild(line, 0), next; child >= 0; child = next) {
      next = findNextSibling(child);
      modify(child, 1, next < 0 ? 0 : HasMoreSiblings, HasMoreSiblings);
    }
  }

  protected void modify(int line, int count, int set, int clear) {
    for (TreeLine entry : lines.subList(line, line + count)) entry.flags = (entry.flags & ~clear) | set;
  }

  protected int removeEntries(int line, int count) {
    lines.subList(line, line + count).clear();
    changed();
    return count;
  }

  public int expand(int line, long[] references, byte[] flags) {
    collapse(line);
    return insert(line, 0, references, flags);
  }

  public int collapse(int line) {
    if (!has(line)) return 0;
    modify(line, 1, 0, IsExpanded | HasChildren);
    return removeEntries(line + 1, countTotalChildNodes(line));
  }

  public int delete(int line, int position) {
    int child = findChild(line, position);
    if (child < 0) return 0;
    int removed = removeEntries(child, 1 + countTotalChildNodes(child));
    markSiblings(line);
    return removed;
  }

  public boolean canDoExpand(int line) {
    return (getDisplayStatus(line) & (CanExpand | IsExpanded)) == CanExpand;
  }

  public boolean canDoCollapse(int line) {
    return (flagsAt(line) & IsExpanded) != 0 && !(hideRoot && line == 0);
  }

  protected TreeNode getNodeToExpand(int line) {
    return getTreeNodeAt(line);
  }

  protected TreeNode getNodeToCollapse(int line) {
    return getTreeNodeAt(line);
  }

  protected void expanding(TreeNode node) {
    node.expand();
  }

  protected void collapsing(TreeNode node) {
    node.collapse();
  }

  public int doExpand(int line) {
    return doExpand(line, getNodeToExpand(line));
  }

  public int doExpand(int line, TreeNode node) {
    if (node == null || (flagsAt(line) & IsExpanded) != 0) return 0;
    expanding(node);
    long[] references = new long[node.getChildCount()];
    byte[] flags = new byte[references.length];
    for (int i = 0; i < references.length; i++) {
      references[i] = i;
      flags[i] = toFlags(node.getChild(i));
    }
    return expand(line, references, flags);
  }

  public int doCollapse(int line) {
    if ((flagsAt(line) & IsExpanded) == 0) return 0;
    TreeNode node = getNodeToCollapse(line);
    int removed = collapse(line);
    if (node != null) collapsing(node);
    return removed;
  }

  public void expandToLevel(int level) {
    for (int line = 0; line < lines.size(); line++) {
      if (columnOf(line) < level && canDoExpand(line)) doExpand(line);
    }
  }

  public int expandTo(int[] address) {
    return expandTo(address, false);
  }

  public int expandTo(int[] address, boolean expandLast) {
    if (address == null) return -1;
    int line = 0;
    for (int i = 0; i < address.length && line >= 0; i++) {
      if ((flagsAt(line) & IsExpanded) == 0) doExpand(line);
      line = findChild(line, address[i]);
    }
    if (expandLast && canDoExpand(line)) doExpand(line);
    return line;
  }

  public void fullExpandCollapse(int line) {
    if (canDoCollapse(line)) {
      boolean hidesSelection = selectedLine > line && selectedLine <= line + countTotalChildNodes(line);
      doCollapse(line);
      if (hidesSelection) select(line);
    } else if (canDoExpand(line)) {
      if (showWaitCursor) Gui.showWait(table, true);
      try {
        doExpand(line);
      } finally {
        if (showWaitCursor) Gui.showWait(table, false);
      }
      if (selectExpanded) select(line);
    }
    update();
  }

  public void reExpandNode(int line) {
    if (!has(line)) return;
    doCollapse(line);
    updateFlags(line, getFlags(line, getTreeNodeAt(line)));
    doExpand(line);
    update();
  }

  public void reExpandSelectedNode() {
    reExpandNode(selectedLine);
  }

  public boolean inserted(TreeNode parent, TreeNode child, boolean selectChild) {
    int line = expandTo(addressOf(parent));
    if (line < 0) return false;
    updateFlags(line, toFlags(parent));
    int position = parent.indexOfChild(child);
    if ((flagsAt(line) & IsExpanded) == 0) {
      doExpand(line);
    } else {
      insert(line, position, new long[] { position }, new byte[] { toFlags(child) });
    }
    if (selectChild) selectOnly(indexOf(child));
    return true;
  }

  public boolean deleted(TreeNode parent, int position) {
    int line = indexOf(parent);
    if (line < 0) return false;
    delete(line, position);
    updateFlags(line, toFlags(parent));
    return true;
  }

  public boolean isSelected(int line) {
    return has(line) && lines.get(line).selected;
  }

  public boolean isCut(TreeNode node) {
    return cutNodes.contains(node);
  }

  public int countSelectedLines() {
    return selectedLines.countItems();
  }

  public int[] getSelectedLines() {
    return selectedLines.toIntArray();
  }

  public RangeList getSelectedRanges() {
    return selectedLines;
  }

  public void setSelectedLines(int[] chosen) {
    selectAll(false);
    for (int line : chosen) select(line, true);
  }

  public void selectAll(boolean selected) {
    for (TreeLine line : lines) line.selected = selected;
    changed();
  }

  public void select(int line, boolean selected) {
    if (!has(line)) return;
    lines.get(line).selected = selected;
    if (!selected) {
      changed();
      return;
    }
    selectedLine = line;
    selectedLines.addRange(line, line);
    if (table != null) table.cursor.set(0, line);
  }

  public void selectOnly(int line) {
    for (int old : getSelectedLines()) lines.get(old).selected = false;
    selectedLines.clear();
    selectedLine = -1;
    select(line, true);
  }

  /** Selects one line as the user would: it is shown, and an event tells of it. */
  public void select(int line) {
    boolean same = line == selectedLine && countSelectedLines() <= 1;
    selectOnly(line);
    if (table == null) return;
    table.scrollToVisible(line, -1);
    table.repaintNow();
    if (!same) fireSelection();
  }

  public void fireSelection() {
    table.postEvent(new TreeEvent(TreeEvent.NODE_SELECTED, table, selectedLine));
  }

  public Object getDataToTransfer() {
    Vector chosen = new Vector();
    for (int line : getSelectedLines()) chosen.add(getDataObjectAt(line));
    return chosen.isEmpty() ? null : chosen.toArray();
  }

  public boolean getDataToDragAndDrop(DragContext drag) {
    if (!isSelected(lineAt(drag.start))) return false;
    drag.dataToDrag = getDataToTransfer();
    drag.isMultiple = countSelectedLines() > 1;
    drag.isCopy = (drag.modifiers & IKeys.CONTROL) != 0;
    return true;
  }

  public Menu getMenuFor(int line) {
    return null;
  }

  public Menu getMenuFor(int row, int col) {
    return getMenuFor(row);
  }

  private boolean onToggle(Point where, int line) {
    int left = textArea(line, table.getScreenRect(line, 0, null)).x - INDENT;
    return where.x >= left && where.x < left + INDENT && (getDisplayStatus(line) & CanExpand) != 0;
  }

  private int lineAt(Point where) {
    return ((TreeControl) table).indexOfPoint(where.x, where.y);
  }

  public void pressed(Point where) {
    int line = lineAt(where);
    pressedAgain = false;
    if (line < 0) return;
    if (onToggle(where, line)) {
      fullExpandCollapse(line);
    } else if (!((TreeControl) table).doSelections) {
      return;
    } else if (table.multiSelect && table.pressedWith(IKeys.CONTROL | IKeys.SHIFT)) {
      addPressed(line);
    } else {
      pressedAgain = line == selectedLine && countSelectedLines() <= 1;
      select(line);
    }
  }

  private void addPressed(int line) {
    int from = selectedLine;
    if (table.pressedWith(IKeys.SHIFT) && from >= 0) {
      for (int i = Math.min(from, line); i <= Math.max(from, line); i++) select(i, true);
    } else {
      select(line, !isSelected(line));
    }
    table.repaintNow();
    fireSelection();
  }

  public void released(Point where) {}

  public void clicked(Point where) {
    if (pressedAgain) fireSelection();
  }

  public void doubleClicked(Point where) {
    int line = lineAt(where);
    if (line < 0 || onToggle(where, line)) return;
    fullExpandCollapse(line);
    table.notifyAction();
  }

  public String getDisplayString(int line, TreeNode node) {
    return node instanceof Named ? ((Named) node).getName() : String.valueOf(node);
  }

  public IImage getIcon(int line, TreeNode node) {
    IImage own = node instanceof LiveData ? ((LiveData) node).getIcon() : null;
    if (own != null) return own;
    int flags = flagsAt(line);
    return (flags & IsNode) == 0 ? page : (flags & IsExpanded) != 0 ? openFolder : closedFolder;
  }

  protected int getDrawOptions(int line, TreeNode node) {
    return isCut(node) ? Drawable.DISABLED : 0;
  }

  public int getHeightOfObject(Object content) {
    Dimension size = new Dimension();
    calculatePreferredSize(content, table.getFontMetrics(), size);
    return size.height;
  }

  private Control controlAt(int line) {
    TreeNode node = hasControls ? getTreeNodeAt(line) : null;
    return node instanceof TreeControl.ControlTreeNode ? ((TreeControl.ControlTreeNode) node).control : null;
  }

  public int calculateRowHeight(int row) {
    if (row < 0 || (hideRoot && row == 0)) return 0;
    Control control = controlAt(row);
    return Math.max(Math.max(charHeight, INDENT), control == null ? 0 : getHeightOfObject(control)) + 4;
  }

  /** As wide as the widest line seen so far, so that no line out of view is ever measured. */
  public int calculateColWidth(int col) {
    return col < 0 ? 0 : Math.max(widest, 1);
  }

  public int getDataWidth(int line) {
    TreeNode node = getTreeNodeAt(line);
    IImage icon = getIcon(line, node);
    return (
      (icon == null ? 0 : icon.getWidth() + ICON_GAP) +
      table.getFontMetrics().getTextWidth(getDisplayString(line, node)) +
      ICON_GAP
    );
  }

  private Rect textArea(int line, Rect row) {
    int indent = (columnOf(line) + (hideRoot ? 0 : 1)) * INDENT;
    return new Rect(row.x + indent, row.y, Math.max(row.width, table.getWidth()) - indent, row.height);
  }

  public Rect getTextRect(int line, Rect target) {
    Rect row = table.getScreenRect(line, 0, null);
    if (row == null) return null;
    Rect area = textArea(line, row);
    return Rect.unNull(target).set(area.x, area.y, getDataWidth(line), area.height);
  }

  public void paintLine(int line) {
    Rect row = table.getScreenRect(line, 0, null);
    if (row != null) table.repaintNow(null, new Rect(0, row.y, table.getWidth(), row.height));
  }

  public void paintTableCell(TableControl control, Graphics g, Rect area) {
    for (
      int line = control.getCurrent(TableControl.Vertical), last = control.getLastRowToShow();
      line <= last;
      line++
    ) paintTableCell(control, g, line, 0);
  }

  public void paintTableCell(TableControl control, Graphics g, int row, int col) {
    paintLine(control, g, row);
  }

  public void paintLine(TableControl control, Graphics g, int line) {
    Rect row = control.getScreenRect(line, 0, null);
    if (row == null || row.height == 0) return;
    TreeNode node = getTreeNodeAt(line);
    Rect data = textArea(line, row);
    widest = Math.max(widest, data.x - row.x + getDataWidth(line));
    if (isSelected(line)) {
      g.setColor(selectedColor);
      g.fillRect(0, row.y, control.getWidth(), row.height);
    }
    if (!noLines) drawGuides(g, line, data.x - INDENT, row);
    drawNodeLine(
      g,
      new Rect(data.x - INDENT, row.y, INDENT, row.height),
      isSelected(line),
      getDisplayStatus(line),
      line,
      node
    );
    drawNodeData(control.getFontMetrics(), g, line, row, data, node);
  }

  /** A faint line below the arrow of each of the line's ancestors. */
  private void drawGuides(Graphics g, int line, int arrowLeft, Rect row) {
    for (int up = 1; up <= columnOf(line) - (hideRoot ? 1 : 0); up++) {
      Theme.fill(g, arrowLeft - up * INDENT + INDENT / 2, row.y, 1, row.height, Theme.BORDER);
    }
  }

  /** Draws the arrow that opens or closes a line. */
  public void drawNodeLine(Graphics g, Rect area, boolean selected, int flags, int line, TreeNode node) {
    if ((flags & CanExpand) == 0) return;
    int x = area.x + area.width / 2;
    int y = area.y + area.height / 2;
    g.setColor(Color.DarkGray);
    if ((flags & IsExpanded) != 0) {
      g.drawVerticalTriangle(new Rect(x - 4, y - 2, 9, 5), false);
    } else {
      g.drawHorizontalTriangle(new Rect(x - 2, y - 4, 5, 9), false);
    }
  }

  public void drawNodeData(FontMetrics metrics, Graphics g, int line, Rect row, Rect area, TreeNode node) {
    Control control = controlAt(line);
    if (control != null) {
      control.draw(g, area.x, area.y + 2, control.getPreferredSize(null).width, area.height - 4, 0);
      return;
    }
    IImage icon = getIcon(line, node);
    if (icon != null) Metrics.drawImage(g, icon, getDrawOptions(line, node), area, WEST);
    g.setColor(table.getForeground());
    g.setFont(metrics.getFont());
    g.drawText(
      getDisplayString(line, node),
      area.x + (icon == null ? 0 : icon.getWidth() + ICON_GAP),
      area.y + (area.height - metrics.getHeight()) / 2
    );
  }
}
