package evemaker.desktop.controls;

import java.awt.Dimension;
import java.awt.TextArea;
import java.awt.peer.TextAreaPeer;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

public final class TextAreaControl extends TextControl<TextArea> implements TextAreaPeer {

  private static final int FOR_SCROLL_BAR = 20;

  private final JTextArea area = new JTextArea();

  public TextAreaControl(TextArea target) {
    super(target);
    int bars = target.getScrollbarVisibility();
    area.setLineWrap(bars == TextArea.SCROLLBARS_VERTICAL_ONLY || bars == TextArea.SCROLLBARS_NONE);
    area.setWrapStyleWord(true);
    JScrollPane pane = ListControl.scrolling(area);
    if (
      bars == TextArea.SCROLLBARS_HORIZONTAL_ONLY || bars == TextArea.SCROLLBARS_NONE
    ) pane.setVerticalScrollBarPolicy(JScrollPane.VERTICAL_SCROLLBAR_NEVER);
    edit(pane, area);
  }

  public void insert(String text, int position) {
    replaceRange(text, position, position);
  }

  public void replaceRange(String text, int start, int end) {
    int length = area.getDocument().getLength();
    asOneChange(() -> area.replaceRange(text, Math.min(start, length), Math.min(end, length)));
  }

  @Override
  public boolean handlesWheelScrolling() {
    return true;
  }

  public Dimension getPreferredSize(int rows, int columns) {
    return getMinimumSize(rows, columns);
  }

  public Dimension getMinimumSize(int rows, int columns) {
    Dimension digit = sizeOf("0", 0, 0);
    return new Dimension(digit.width * columns + FOR_SCROLL_BAR, digit.height * rows + FOR_SCROLL_BAR);
  }

  @Override
  public Dimension getMinimumSize() {
    return getMinimumSize(10, 60);
  }
}
