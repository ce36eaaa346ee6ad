package eve.ui;

import eve.fx.Insets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Vector;

/** Inputs below one another, each with its prompt. */
public class InputStack extends CellPanel {

  public Vector controls = new Vector();
  public boolean doPopupInput;
  public boolean doubleLined;
  public int inputLength = 10;
  public Vector prompts = new Vector();

  private final HashMap<Object, Control> extras = new HashMap<>();
  private final HashSet<Control> fullWidth = new HashSet<>();
  private int placed;

  public InputStack() {}

  public void add(Control control, String prompt) {
    controls.addElement(control);
    prompts.addElement(prompt == null ? "" : prompt);
    control.prompt = prompt == null ? "" : Gui.getTextFrom(prompt);
  }

  private <T extends Control> T added(T control, String prompt) {
    add(control, prompt);
    return control;
  }

  public Input addInput(String prompt, String text) {
    Input input = new Input(text);
    input.columns = inputLength;
    if (doPopupInput) popup(input);
    return added(input, prompt);
  }

  /** Makes a click on the input open a pop-up in which it is edited. */
  protected void popup(Input input) {
    InputForm.attach(input);
  }

  public Button addButton(String label) {
    return added(new Button(label), null);
  }

  public Label addLabel(String text) {
    Label label = added(new Label(text), null);
    fullWidth.add(label);
    return label;
  }

  public CheckBox addCheckBox(String prompt) {
    return added(new CheckBox(), prompt);
  }

  public CheckBox addCheckBox(String prompt, CheckBoxGroup group, boolean state) {
    CheckBox box = addCheckBox(prompt).setGroup(group);
    box.setState(state);
    return box;
  }

  public CheckBoxGroup addChecks(String prompt, String[] labels, int columns) {
    CheckBoxGroup group = new CheckBoxGroup();
    group.makePanel(labels, addPanel(prompt, false), columns);
    return group;
  }

  public Choice addChoice(String prompt) {
    return added(new Choice(), prompt);
  }

  public Choice addChoice(String prompt, String[] labels, int selected) {
    return added(new Choice(labels, selected), prompt);
  }

  protected ComboBox addComboBox(ComboBox box, String prompt) {
    box.input.columns = inputLength;
    return added(box, prompt);
  }

  public ComboBox addComboBox(String prompt) {
    return addComboBox(new ComboBox(), prompt);
  }

  public ComboBox addComboBox(String prompt, String[] labels, int selected) {
    return addComboBox(new ComboBox(labels, selected), prompt);
  }

  public ComboBox addComboBox(String prompt, String[] labels, String text) {
    return addComboBox(new ComboBox(labels, text), prompt);
  }

  public CellPanel addPanel(String prompt, boolean belowPrompt) {
    CellPanel panel = added(new CellPanel(), prompt);
    if (belowPrompt) fullWidth.add(panel);
    return panel;
  }

  public InputStack addInputStack(String prompt, int columns) {
    InputStack stack = new InputStack();
    stack.columns = columns;
    stack.inputLength = inputLength;
    return added(stack, prompt);
  }

  public void addExtraControlToLastAdded(Control extra) {
    extras.put(controls.lastElement(), extra);
  }

  protected Control getLabel(String prompt) {
    return new Label(prompt);
  }

  public static String appendToPrompt(String prompt, String suffix) {
    char key = Gui.getHotKeyFrom(prompt);
    return Gui.getTextFrom(prompt) + suffix + (key == 0 ? "" : "$" + key);
  }

  /** Turns "firstName" into "First Name". */
  public static String nameToPrompt(String name) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char each = name.charAt(i);
      boolean afterGap = i == 0 || name.charAt(i - 1) == '_';
      if (!afterGap && Character.isUpperCase(each) && !Character.isUpperCase(name.charAt(i - 1))) {
        words.append(' ');
      }
      words.append(each == '_' ? ' ' : afterGap ? Character.toUpperCase(each) : each);
    }
    return words.toString();
  }

  public ControlIterator getSubControls(ControlIterator destination) {
    Vector both = new Vector(controls.subList(placed, controls.size()));
    for (Iterator rest = super.getSubControls(null); rest.hasNext(); ) both.add(rest.next());
    return ControlIterator.unNull(destination).setFor(both.iterator());
  }

  public void make(boolean remake) {
    defaultTags.defaultTo(TAG_INSETS, new Insets(1, 1, 1, 1));
    for (; placed < controls.size(); placed++) {
      place((Control) controls.get(placed), (String) prompts.get(placed), (placed + 1) % Math.max(1, columns) == 0);
    }
    super.make(remake);
  }

  private void place(Control control, String prompt, boolean endsRow) {
    Control field = control;
    if (extras.containsKey(control)) {
      CellPanel both = new CellPanel();
      both.addNext(control);
      both.addLast(extras.get(control), DONTSTRETCH);
      field = both;
    }

    Control label = getLabel(prompt);
    control.setPromptControl(label);
    boolean ownLine = doubleLined || fullWidth.contains(control);
    if (!ownLine || !prompt.isEmpty()) {
      addNext(label, ownLine)
        .setCell(DONTSTRETCH)
        .setControl(DONTFILL | (ownLine ? WEST : EAST));
    }
    addNext(field, endsRow || ownLine)
      .setCell(ownLine && !doubleLined ? DONTSTRETCH : HSTRETCH)
      .setControl(control instanceof CheckBox ? DONTFILL | WEST : HFILL);
  }
}
