package evemaker.desktop.controls;

import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.List;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.peer.ListPeer;
import javax.swing.*;

public final class ListControl extends Control<List> implements ListPeer {

  private final DefaultListModel<String> items = new DefaultListModel<>();
  private final JList<String> list = new JList<String>(items) {
    @Override
    public boolean hasFocus() {
      return target.hasFocus();
    }

    /** Where several can be chosen, each click takes or leaves one. */
    @Override
    public void setSelectionInterval(int anchor, int lead) {
      boolean wasSelected = isSelectedIndex(lead);
      if (!target.isMultipleMode()) super.setSelectionInterval(lead, lead);
      else if (EventQueue.getCurrentEvent().getID() == MouseEvent.MOUSE_DRAGGED) return;
      else if (wasSelected) removeSelectionInterval(lead, lead);
      else addSelectionInterval(lead, lead);
      if (wasSelected != isSelectedIndex(lead)) postItem(lead, !wasSelected);
    }

    @Override
    public void setSelectedIndex(int index) {
      setSelectionInterval(index, index);
    }
  };

  public ListControl(List target) {
    super(target);
    list.setCellRenderer(new PlainCells());
    wear(scrolling(list), list);
    setMultipleMode(target.isMultipleMode());
    for (String item : target.getItems()) items.addElement(item);
    for (int index : target.getSelectedIndexes()) select(index);
    list.addMouseListener(
      new MouseAdapter() {
        @Override
        public void mouseClicked(MouseEvent event) {
          if (event.getClickCount() % 2 == 0) act(list.locationToIndex(event.getPoint()));
        }
      }
    );
  }

  /** Scrolling by a copy of pixels would need a place among the window's components. */
  static JScrollPane scrolling(JComponent content) {
    JScrollPane pane = new JScrollPane(content);
    pane.getViewport().setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
    return pane;
  }

  private void act(int index) {
    if (index >= 0 && index < items.size()) postAction(items.get(index), 0);
  }

  @Override
  public void handleEvent(AWTEvent event) {
    super.handleEvent(event);
    if (event.getID() == KeyEvent.KEY_PRESSED && ((KeyEvent) event).getKeyCode() == KeyEvent.VK_ENTER) act(
      list.getLeadSelectionIndex()
    );
  }

  /** With Shift or Control, Swing would choose in ways of its own. */
  @Override
  void handleMouse(MouseEvent event) {
    int plain = event.getModifiersEx() & ~(MouseEvent.SHIFT_DOWN_MASK | MouseEvent.CTRL_DOWN_MASK);
    boolean isAsItIs = plain == event.getModifiersEx() || event.getID() == MouseEvent.MOUSE_WHEEL;
    skin.handle(
      isAsItIs
        ? event
        : new MouseEvent(
            target,
            event.getID(),
            event.getWhen(),
            plain,
            event.getX(),
            event.getY(),
            event.getClickCount(),
            false,
            event.getButton()
          )
    );
  }

  @Override
  public boolean handlesWheelScrolling() {
    return true;
  }

  public int[] getSelectedIndexes() {
    return list.getSelectedIndices();
  }

  public void add(String item, int index) {
    int at = index < 0 ? items.size() : index;
    items.add(at, item);
    deselect(at);
  }

  public void delItems(int first, int last) {
    items.removeRange(first, last);
  }

  public void removeAll() {
    items.clear();
  }

  public void select(int index) {
    if (index >= 0 && index < items.size()) list.addSelectionInterval(index, index);
  }

  public void deselect(int index) {
    if (index >= 0) list.removeSelectionInterval(index, index);
  }

  public void makeVisible(int index) {
    EventQueue.invokeLater(() -> list.ensureIndexIsVisible(index));
  }

  public void setMultipleMode(boolean isMultiple) {
    list.setSelectionMode(
      isMultiple ? ListSelectionModel.MULTIPLE_INTERVAL_SELECTION : ListSelectionModel.SINGLE_SELECTION
    );
  }

  public Dimension getPreferredSize(int rows) {
    return getMinimumSize(rows);
  }

  public Dimension getMinimumSize(int rows) {
    Dimension row = sizeOf("0123456789abcde", 24, 2);
    return new Dimension(row.width, row.height * rows + 4);
  }

  @Override
  public Dimension getMinimumSize() {
    return getMinimumSize(4);
  }
}
