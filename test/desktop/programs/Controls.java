import java.awt.*;
import java.awt.event.*;

/** AWT's own controls at fixed places, which print their events. */
public class Controls {

  public static void main(String[] args) {
    Frame frame = new Frame("Controls");
    Panel panel = new Panel(null);
    Button button = new Button("Press");
    button.addActionListener(e -> System.out.println("button " + e.getActionCommand()));
    TextField field = new TextField();
    field.addActionListener(e -> System.out.println("field " + e.getActionCommand()));
    CheckboxGroup group = new CheckboxGroup();
    Checkbox[] boxes = { new Checkbox("Milk"), new Checkbox("Hot", group, true), new Checkbox("Iced", group, false) };
    ItemListener items = e ->
      System.out.println(e.getSource().getClass().getSimpleName() + " " + e.getItem() + " " + e.getStateChange());
    Choice choice = new Choice();
    List list = new List();
    for (String name : "Red Green Blue".split(" ")) {
      choice.add(name + " tea");
      list.add(name);
    }
    choice.addItemListener(items);
    list.addItemListener(items);
    list.addActionListener(e -> System.out.println("list " + e.getActionCommand()));
    Scrollbar bar = new Scrollbar(Scrollbar.HORIZONTAL, 10, 5, 0, 50);
    bar.addAdjustmentListener(e -> System.out.println("bar " + e.getValue() + " " + e.getAdjustmentType()));
    TextArea area = new TextArea("Some\nlines");
    Canvas canvas = new Canvas() {
      public void paint(Graphics g) {
        g.setColor(Color.BLUE);
        g.fillOval(0, 0, 200, 200);
      }
    };
    canvas.setSize(200, 200);
    canvas.addMouseListener(
      new MouseAdapter() {
        public void mouseClicked(MouseEvent e) {
          System.out.println("canvas " + e.getButton() + " " + e.getClickCount());
        }
      }
    );
    canvas.addKeyListener(
      new KeyAdapter() {
        public void keyPressed(KeyEvent e) {
          System.out.println("key " + e.getKeyCode() + " " + (int) e.getKeyChar());
        }
      }
    );
    ScrollPane pane = new ScrollPane();
    pane.add(canvas);
    Component[] all = {
      new Label("Name"),
      field,
      button,
      boxes[0],
      boxes[1],
      boxes[2],
      choice,
      bar,
      new Label("Right", Label.RIGHT),
      list,
      area,
      pane,
    };
    for (int i = 0; i < all.length; i++) panel
      .add(all[i])
      .setBounds(10 + 130 * (i % 3), 10 + 35 * (i / 3), 120, i < 9 ? 25 : 100);
    for (Checkbox box : boxes) box.addItemListener(items);
    Menu menu = new Menu("Game");
    menu.add(new MenuItem("Quit", new MenuShortcut(KeyEvent.VK_Q)));
    menu.addActionListener(e -> {
      System.out.println(
        "menu " + e.getActionCommand() + " " + group.getSelectedCheckbox().getLabel() + " " + list.getSelectedItem()
      );
      frame.dispose();
    });
    frame.setMenuBar(new MenuBar());
    frame.getMenuBar().add(menu);
    frame.add(panel);
    frame.setSize(400, 260);
    frame.setVisible(true);
  }
}
