import java.awt.*;
import java.awt.event.*;
import java.io.File;
import java.nio.file.Files;
import javax.swing.*;
import javax.swing.table.DefaultTableModel;

/** A Swing form that prints what is done to it. An argument names its look. */
public class Orders {

  public static void main(String[] args) throws Exception {
    for (UIManager.LookAndFeelInfo look : UIManager.getInstalledLookAndFeels()) {
      if (args.length > 0 && look.getName().equals(args[0])) UIManager.setLookAndFeel(look.getClassName());
    }
    SwingUtilities.invokeLater(Orders::show);
  }

  static void show() {
    JFrame frame = new JFrame("Orders");
    JTextField customer = new JTextField(12);
    JTextArea notes = new JTextArea(3, 20);
    JLabel status = new JLabel("<html>Nothing <b>ordered</b> yet");
    JTable table = new JTable(
      new DefaultTableModel(new Object[][] { { "Tea", 2 }, { "Scones", 6 } }, new Object[] { "Item", "Count" })
    );
    table
      .getModel()
      .addTableModelListener(e -> System.out.println("cell " + table.getValueAt(e.getFirstRow(), e.getColumn())));
    JTree tree = new JTree();
    tree.addTreeSelectionListener(e -> System.out.println("node " + e.getPath()));
    JComboBox<String> size = new JComboBox<>(new String[] { "Small", "Large" });
    size.addActionListener(e -> System.out.println("size " + size.getSelectedItem()));
    JButton order = new JButton("Order");
    order.addActionListener(e -> {
      int answer = JOptionPane.showConfirmDialog(frame, "Order for " + customer.getText() + "?");
      System.out.println("answer " + answer + ", notes " + notes.getText());
      new SwingWorker<String, Void>() {
        protected String doInBackground() {
          return "Sent from the background: " + !SwingUtilities.isEventDispatchThread();
        }

        protected void done() {
          Timer timer = new Timer(30, tick -> {
            try {
              status.setText(get());
            } catch (Exception failure) {
              failure.printStackTrace();
            }
          });
          timer.setRepeats(false);
          timer.start();
        }
      }.execute();
    });
    JMenu file = new JMenu("File");
    file.add(
      item("Save notes", KeyEvent.VK_S, () -> {
        JFileChooser chooser = new JFileChooser(new File("."));
        if (chooser.showSaveDialog(frame) != JFileChooser.APPROVE_OPTION) return;
        Files.write(chooser.getSelectedFile().toPath(), notes.getText().getBytes("UTF-8"));
        status.setText("Saved " + chooser.getSelectedFile().getName());
      })
    );
    file.add(
      item("Quit", KeyEvent.VK_Q, () -> {
        System.out.println("quit");
        frame.dispose();
      })
    );
    frame.setJMenuBar(new JMenuBar());
    frame.getJMenuBar().add(file);
    tree.setDragEnabled(true);
    File kept = new File("notes.txt");
    if (kept.exists()) System.out.println("kept " + kept.length());
    JPanel top = new JPanel();
    for (Component each : new Component[] { new JLabel("Customer"), customer, size, order }) top.add(each);
    JPanel middle = new JPanel(new GridLayout(1, 2));
    middle.add(new JScrollPane(tree));
    middle.add(new JScrollPane(table));
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(new JScrollPane(notes));
    bottom.add(status, BorderLayout.SOUTH);
    frame.add(top, BorderLayout.NORTH);
    frame.add(middle);
    frame.add(bottom, BorderLayout.SOUTH);
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    frame.setSize(480, 340);
    frame.setVisible(true);
  }

  interface Deed {
    void run() throws Exception;
  }

  static JMenuItem item(String label, int key, Deed deed) {
    JMenuItem item = new JMenuItem(label);
    item.setAccelerator(KeyStroke.getKeyStroke(key, InputEvent.CTRL_DOWN_MASK));
    item.addActionListener(e -> {
      try {
        deed.run();
      } catch (Exception failure) {
        failure.printStackTrace();
      }
    });
    return item;
  }
}
