import java.awt.*;
import javax.swing.*;
import javax.swing.table.AbstractTableModel;

/** Scrolls a table of 100,000 rows by a screenful at a time, and prints the frames for each second once it is warm. */
public class Rows {

  static final int WARM_MS = 2000;
  static final int TIMED_MS = 3000;
  static int frames;

  public static void main(String[] args) {
    SwingUtilities.invokeLater(() -> {
      JTable table = new JTable(
        new AbstractTableModel() {
          public int getRowCount() {
            return 100_000;
          }

          public int getColumnCount() {
            return 6;
          }

          public Object getValueAt(int row, int column) {
            return column == 0 ? "Row " + row : (Object) (row * 31 * column);
          }
        }
      );
      JScrollPane pane = new JScrollPane(table);
      JFrame frame = new JFrame("Rows");
      frame.add(pane);
      frame.setSize(800, 600);
      frame.setVisible(true);
      long start = System.currentTimeMillis();
      new Timer(1, event -> {
        long passed = System.currentTimeMillis() - start;
        if (passed > WARM_MS && frames++ == 0) System.out.println("timing");
        if (passed > WARM_MS + TIMED_MS) {
          System.out.println("frames " + (frames * 1000) / TIMED_MS);
          System.exit(0);
        }
        JScrollBar bar = pane.getVerticalScrollBar();
        bar.setValue((bar.getValue() + 608) % 1_500_000);
        pane.paintImmediately(pane.getBounds());
        Toolkit.getDefaultToolkit().sync();
      }).start();
    });
  }
}
