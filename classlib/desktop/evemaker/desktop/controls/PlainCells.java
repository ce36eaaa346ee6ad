package evemaker.desktop.controls;

import javax.swing.DefaultListCellRenderer;

/** An item of AWT's is text, even if it looks like HTML. */
final class PlainCells extends DefaultListCellRenderer {

  PlainCells() {
    putClientProperty("html.disable", true);
  }
}
