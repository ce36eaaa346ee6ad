import java.awt.*;
import javax.swing.*;

/** A small form, which says when it has been painted. */
public class Form {

  public static void main(String[] args) {
    SwingUtilities.invokeLater(() -> {
      JPanel panel = new JPanel(new GridLayout(0, 2, 6, 6)) {
        @Override
        public void paint(Graphics g) {
          super.paint(g);
          SwingUtilities.invokeLater(() -> {
            Toolkit.getDefaultToolkit().sync();
            System.out.println("painted");
          });
        }
      };
      panel.add(new JLabel("Name"));
      panel.add(new JTextField(14));
      panel.add(new JLabel("Size"));
      panel.add(new JComboBox<>(new String[] { "Small", "Large" }));
      panel.add(new JCheckBox("Gift"));
      panel.add(new JButton("Order"));
      JFrame frame = new JFrame("Form");
      frame.add(panel);
      frame.pack();
      frame.setVisible(true);
    });
  }
}
