import eve.ui.*;
import java.util.Arrays;

/** The events of lists, choices and menus. */
public class Choosing extends Scene {

  private static final String[] ITEMS = { "Ant", "Bee", "Cat", "Dog" };

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Choosing().play(args);
  }

  private void list(boolean several) {
    List list = put("list", new List(4, 10, several), 120);
    list.itemHeight = 25;
    list.addItems(ITEMS);
    put("other", new Button("Other"), 30);
    state = () -> list.selectedIndex + " " + Arrays.toString(list.getSelectedIndexes());
  }

  void one() {
    list(false);
  }

  void several() {
    list(true);
  }

  void choice() {
    Choice choice = put("choice", new Choice(ITEMS, 0), 30);
    put("other", new Button("Other"), 150);
    state = () -> choice.selectedIndex;
  }

  void combo() {
    ComboBox combo = new ComboBox(ITEMS, 0);
    addLast(combo).setFixedSize(200, 30);
    name("choice", combo.choice);
    name("input", combo.input);
    put("other", new Button("Other"), 150);
    combo.addListener(event -> {
      if (event instanceof eve.ui.event.DataChangeEvent && !combo.getText().equals("Ant")) {
        say("text " + combo.getText());
      }
    });
  }

  void popup() {
    Control area = put(
      "area",
      new Control() {
        public void popupMenuEvent(eve.ui.event.MenuEvent event) {
          say("popupMenuEvent " + event.type + " " + event.selectedItem);
        }
      },
      200
    );
    area.setMenu(name("menu", new Menu(ITEMS, "Animals")));
  }

  void pullDown() {
    put("pull", new PullDownMenu("Animals", name("menu", new Menu(ITEMS, "Animals"))), 30);
    put("other", new Button("Other"), 150);
  }
}
