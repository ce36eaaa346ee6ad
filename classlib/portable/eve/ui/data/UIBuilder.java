package eve.ui.data;

import eve.sys.FieldTransfer;
import eve.sys.Reflection;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.CheckBox;
import eve.ui.CheckBoxGroup;
import eve.ui.Choice;
import eve.ui.ComboBox;
import eve.ui.Control;
import eve.ui.InputStack;
import eve.ui.Label;
import eve.ui.MultiPanel;
import eve.util.mString;
import java.util.Vector;

/** Fills panels with a fitting control for each named field. */
public class UIBuilder {

  public static int inputStackLength = 20;
  public Object editedObject;
  public Editor editor;
  public Class objectClass;
  protected Vector openPanels = new Vector();

  public UIBuilder() {}

  public UIBuilder(Editor editor) {
    this.editor = editor;
  }

  public UIBuilder(Editor editor, Object edited) {
    this(editor);
    set(edited);
  }

  public UIBuilder(Editor editor, Object edited, CellPanel panel) {
    this(editor, edited);
    addTo(panel);
  }

  public static UIBuilder newPanel(CellPanel panel, Editor editor, Object edited) {
    return new UIBuilder(editor, edited, panel);
  }

  public static UIBuilder newStack(CellPanel panel, Editor editor, Object edited) {
    return newInputStack(panel, editor, edited);
  }

  public static UIBuilder newInputStack(CellPanel panel, Editor editor, Object edited) {
    UIBuilder builder = newPanel(panel, editor, edited);
    builder.openInputStack();
    return builder;
  }

  public UIBuilder set(Object edited) {
    if (edited != null) {
      setObjectClass(edited);
      setEditedObject(Reflection.toObject(edited));
    }
    return this;
  }

  public void setEditedObject(Object edited) {
    editedObject = edited;
  }

  public void setObjectClass(Object objectOrClass) {
    objectClass = Reflection.toClass(objectOrClass);
  }

  public CellPanel addTo(CellPanel panel) {
    openPanels.add(panel);
    return panel;
  }

  public CellPanel getOpenPanel() {
    return openPanels.isEmpty() ? editor : (CellPanel) openPanels.lastElement();
  }

  public CellPanel open() {
    return open((String) null);
  }

  public CellPanel open(String title) {
    return open(new CellPanel(), title);
  }

  public CellPanel open(CellPanel panel, String title) {
    if (title != null) panel.setText(title);
    add(null, null, panel);
    return addTo(panel);
  }

  public CellPanel open(MultiPanel cards, String tab, String title) {
    return open(new CellPanel(), cards, tab, title);
  }

  public CellPanel open(CellPanel panel, MultiPanel cards, String tab, String title) {
    cards.addItem(panel, tab, title);
    return addTo(panel);
  }

  public EditorStack openInputStack() {
    return openInputStack(null);
  }

  public EditorStack openInputStack(String title) {
    EditorStack stack = new EditorStack();
    stack.inputLength = inputStackLength;
    open(stack, title).setCell(CellPanel.HSTRETCH);
    return stack;
  }

  public CellPanel openStack() {
    return openInputStack();
  }

  public CellPanel openStack(String title) {
    return openInputStack(title);
  }

  public CellPanel close() {
    return close(true);
  }

  public CellPanel close(boolean endsRow) {
    CellPanel closed = (CellPanel) openPanels.remove(openPanels.size() - 1);
    if (endsRow) endRow();
    return closed;
  }

  public void endRow() {
    if (!(getOpenPanel() instanceof InputStack)) getOpenPanel().endRow();
  }

  private FieldTransfer fieldNamed(String name) {
    if (objectClass == null) return editor.transferFor(name, null, null);
    FieldTransfer field = new FieldTransfer(objectClass, editedObject, name, null, null);
    if (name.indexOf('$') >= 0) TypedName.apply(name, field, editedObject);
    return field;
  }

  /** A name that is not a field's gives a button. */
  protected Control getControlFor(String name, String prompt, boolean inStack) {
    FieldTransfer field = fieldNamed(name);
    if (field.fieldType == null) return new Button(prompt);
    int columns = getOpenPanel() instanceof InputStack ? ((InputStack) getOpenPanel()).inputLength : inputStackLength;
    return FieldControls.make(field, field.dataObject, inStack ? "" : prompt, columns);
  }

  public Control add(Control control) {
    return add(null, null, control);
  }

  public Control add(String name) {
    return add(name, InputStack.nameToPrompt(TypedName.bare(name)));
  }

  public Control add(String name, Control control) {
    return add(name, InputStack.nameToPrompt(TypedName.bare(name)), control);
  }

  public Control add(String name, String prompt) {
    return add(name, prompt, getControlFor(name, prompt, getOpenPanel() instanceof InputStack));
  }

  public Control add(String name, String prompt, Control control) {
    CellPanel panel = getOpenPanel();
    String label =
      prompt == null || control instanceof Button
        ? null
        : InputStack.appendToPrompt(prompt, prompt.endsWith(":") ? "" : ":");
    if (name != null) editor.addField(control, name);
    if (panel instanceof InputStack) {
      ((InputStack) panel).add(control, label);
      return control;
    }
    if (label != null && !(control instanceof CheckBox)) panel.addNext(new Label(label)).setCell(CellPanel.DONTSTRETCH);
    return panel.addNext(control);
  }

  /** Names separated by commas, or prompts and names in turn separated by bars. */
  public Control[] addAll(String names) {
    boolean prompted = names.indexOf('|') >= 0;
    String[] words = mString.split(names, prompted ? '|' : ',');
    Control[] added = new Control[prompted ? words.length / 2 : words.length];
    for (int i = 0; i < added.length; i++) added[i] = prompted
      ? add(words[2 * i + 1].trim(), words[2 * i])
      : add(words[i].trim());
    return added;
  }

  /** A check box for each field, named as for addAll. With exclusive, only one is ticked at a time. */
  public static void addChecks(InputStack stack, Editor editor, String names, boolean exclusive, boolean labelsFirst) {
    boolean prompted = names.indexOf('|') >= 0;
    String[] words = mString.split(names, prompted ? '|' : ',');
    CheckBoxGroup group = exclusive ? new CheckBoxGroup() : null;
    for (int i = prompted ? 1 : 0; i < words.length; i += prompted ? 2 : 1) {
      String prompt = prompted ? words[i - 1] : InputStack.nameToPrompt(words[i].trim());
      CheckBox box = new CheckBox(labelsFirst ? "" : prompt).setGroup(group);
      stack.add(editor.addField(box, words[i].trim()), labelsFirst ? prompt : null);
    }
  }

  public void addChecks(InputStack stack, Editor forFields, String names, boolean exclusive) {
    addChecks(stack, forFields, names, exclusive, true);
  }

  public Control addChoice(String name, String prompt, String[] labels) {
    return add(name, prompt, new Choice(labels, 0));
  }

  public Control addCombo(String name, String prompt, String[] labels) {
    return add(name, prompt, new ComboBox(labels, 0));
  }
}
