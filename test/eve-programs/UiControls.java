import eve.ui.Application;
import eve.ui.Button;
import eve.ui.CardPanel;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.CheckBoxGroup;
import eve.ui.Choice;
import eve.ui.ComboBox;
import eve.ui.Control;
import eve.ui.Gui;
import eve.ui.InputStack;
import eve.ui.IntChoice;
import eve.ui.List;
import eve.ui.MenuItem;
import eve.ui.TextPad;
import java.util.Arrays;

/** The state of controls that are not on the screen. No font matters. */
public class UiControls {

  static void show(String label, Object value) {
    System.out.println(label + ": " + value);
  }

  public static void main(String[] args) {
    Application.startApplication(args);
    pad();
    lists();
    groups();
    cards();
    texts();
    Application.exit(0);
  }

  static void pad() {
    TextPad pad = new TextPad();
    pad.make(false);
    pad.setRect(0, 0, 2000, 400);
    pad.setText("one two\nthree\n\nend");
    show(
      "lines",
      pad.getNumLines() +
        " " +
        pad.getLineAt(1).replace('\n', '|') +
        " " +
        pad.getLineLength(1, true) +
        " " +
        pad.getLineLength(3, true)
    );
    show("index", pad.getTrueCharIndex(1, 3) + " " + pad.getIndexLocation(10, null));
    pad.setSelectionRange(4, 0, 2, 1);
    show("selection", pad.getSelection().toString().replace('\n', '|') + " " + pad.getSelectionRange());
    pad.replaceSelection("-");
    show("replaced", pad.getText().replace('\n', '|') + " " + pad.getCursorPosition());
    pad.newCursorPos(1, 2, false);
    show("cursor", pad.getCursorPosition());
    pad.setText("new");
    pad.appendText("!", false);
    show("appended", pad.getText().replace('\n', '|'));
  }

  static void lists() {
    for (boolean multiple : new boolean[] { false, true }) {
      List list = new List(3, 10, multiple);
      list.addItems(new String[] { "a", "b", "c", "d" });
      list.select(1);
      show("select", Arrays.toString(list.getSelectedIndexes()) + " " + list.getText());
      list.selectItem(3, true);
      show("selectItem", Arrays.toString(list.getSelectedIndexes()));
      list.deleteSelection();
      show("deleted", Arrays.toString(list.getListItems()) + " " + list.getSelectedIndex(0));
    }
    Choice choice = new Choice(new String[] { "x", "y" }, 1);
    choice.setText("x");
    show("choice", choice.getInt() + " " + choice.getSelectedItem());
    choice.setText("absent");
    show("absent", choice.getInt());
    choice.addItem("z");
    choice.selectItem("z");
    show("added", choice.getInt() + " " + choice.itemsSize());
    show("numbers", new IntChoice("5|10|20", 10).selectedIndex + " " + new IntChoice("5|10|20", 1).selectedIndex);
    ComboBox combo = new ComboBox(new String[] { "p", "q" }, 1);
    show("combo", combo.getText());
  }

  static void groups() {
    CheckBoxGroup group = new CheckBoxGroup();
    CheckBox first = new CheckBox("first").setGroup(group);
    CheckBox second = new CheckBox("second").setGroup(group);
    show("none", group.getSelectedIndex());
    first.setState(true);
    second.setState(true);
    show("exclusive", first.getState() + " " + group.getInt() + " " + group.getText());
    group.setInt(0);
    show("setInt", first.getState() + " " + second.getState());
  }

  static void cards() {
    CardPanel cards = new CardPanel();
    cards.addItem(new Control().setPreferredSize(30, 10), "A", null);
    cards.addItem(new Control().setPreferredSize(10, 40), "B", "Long");
    show("unmade", cards.getSelectedItem());
    cards.make(false);
    show("made", cards.getSelectedItem() + " " + cards.getPreferredSize(null));
    cards.select("B");
    show("by name", cards.getSelectedItem() + " " + cards.getItem(1).longName);
  }

  static void texts() {
    Button button = new Button("Scan$c");
    show(
      "hot key",
      button.getText() + " " + button.hotKey + " " + Gui.getTextFrom("a$b") + " " + (int) Gui.getHotKeyFrom("ab")
    );
    show("prompt", InputStack.nameToPrompt("firstName"));
    Control control = new Control();
    CellPanel panel = new CellPanel();
    panel.addLast(control);
    panel.make(false);
    panel.modify(Control.Disabled | Control.NoFocus, 0);
    show(
      "inherited",
      control.hasModifier(Control.Disabled, true) +
        " " +
        control.hasModifier(Control.NoFocus, true) +
        " " +
        control.canEdit()
    );
    show("all bits", control.getModifiers(true) & ~Control.CalculatedSizes);
    for (int flag : new int[] { Control.Disabled, Control.NotEditable, Control.DisplayOnly }) {
      panel.modify(flag, ~flag);
      Control alone = new Control();
      alone.modify(flag, 0);
      show("canEdit " + flag, control.canEdit() + " " + alone.canEdit());
    }
    MenuItem item = new MenuItem("Open", "go");
    show("item", item.label + " " + item.action + " " + item.equals("Open"));
  }
}
