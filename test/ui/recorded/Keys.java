import eve.fx.gui.IKeys;
import eve.ui.*;
import eve.ui.event.*;
import eve.util.Range;

/** What keys do to buttons, inputs and text pads, and where the focus goes. */
public class Keys extends Scene {

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    new Keys().play(args);
  }

  void releases() {
    Input input = put(
      "input",
      new Input() {
        public void onKeyEvent(KeyEvent event) {
          say("key " + event.type + " " + event.key + " " + event.modifiers);
          super.onKeyEvent(event);
        }
      },
      30
    );
    state = input::getText;
  }

  void input() {
    Input input = put("input", new Input("abc"), 30);
    put("other", new Input("xyz"), 30);
    state = () -> {
      Range range = input.getSelectionRange();
      return (
        input.getText() + " <" + input.getSelection() + "> " + (range == null ? null : range.first + "-" + range.last)
      );
    };
  }

  void wantsReturn() {
    Input input = put("input", new Input(), 30);
    input.wantReturn = true;
    put("other", new Input(), 30);
    input.addListener(event -> {
      if (event instanceof DataChangeEvent && !input.getText().isEmpty()) {
        say("by Enter " + (event.flags & Input.DATA_CHANGED_BY_ENTER));
      }
    });
    state = input::getText;
  }

  void exits() {
    Input input = put("input", new Input(), 30);
    input.exitKeys = new int[] { IKeys.ENTER, IKeys.ESCAPE, IKeys.DOWN };
    put("other", new Input(), 30);
    state = input::getText;
  }

  void hotKeys() {
    put("input", new Input(), 30);
    put("plain", new Button("Plain"), 30);
    put("box", new CheckBox("Box"), 30).setHotKey(IKeys.CONTROL, 'b');
    put("default", new Button("Default"), 30).setHotKey(0, IKeys.ENTER);
    put("escape", new Button("Escape"), 30).setHotKey(0, IKeys.ESCAPE);
  }

  void actions() {
    put(
      "custom",
      new Control() {
        public void doAction(int how) {
          say("action " + how);
        }
      },
      30
    ).modify(TakesKeyFocus, 0);
    put("box", new CheckBox("Box"), 30);
    put("button", new Button("Button"), 30);
  }

  void radios() {
    CheckBoxGroup group = name("group", new CheckBoxGroup());
    put("first", new CheckBox("First"), 30).setGroup(group);
    put("second", new CheckBox("Second"), 30).setGroup(group);
    state = group::getSelectedIndex;
  }

  TextPad pad() {
    TextPad pad = put("pad", new TextPad(), 100);
    put("other", new Button("Other"), 30);
    pad.setText("one two three");
    state = () -> {
      pad.setSelectionRange(4, 3);
      return pad.getText() + " <" + pad.getSelection() + ">";
    };
    return pad;
  }

  void padWithoutReturn() {
    pad().wantReturn = false;
  }

  void nothingToFocus() {
    put("label", new Label("Label"), 30);
    name("form", this);
    showsFocus = true;
  }

  void onlyTabs() {
    TabbedPanel tabs = put("tabs", new TabbedPanel(), 100);
    tabs.addCard(name("one", new Input()), "one", null);
  }

  void tabs() {
    put("above", new Button("Above"), 30);
    TabbedPanel tabs = put("tabs", new TabbedPanel(), 100);
    for (String name : new String[] { "one", "two", "three" }) tabs.addCard(name(name, new Input()), name, null);
    put(
      "next",
      new Button("Next") {
        public void doAction(int how) {
          tabs.selectNextTab(true, false);
        }
      },
      30
    );
    put(
      "enter",
      new Button("Enter") {
        public void doAction(int how) {
          tabs.selectNextTab(true, true);
        }
      },
      30
    );
    put(
      "first",
      new Button("First") {
        public void doAction(int how) {
          tabs.select(0);
        }
      },
      30
    );
    state = tabs::getSelectedItem;
  }
}
