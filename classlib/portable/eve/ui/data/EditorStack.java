package eve.ui.data;

import eve.ui.CheckBoxGroup;
import eve.ui.Gui;
import eve.ui.InputStack;
import eve.util.mString;

/** An InputStack whose inputs are fields of an Editor. */
public class EditorStack extends InputStack {

  /** Prompts and field names in turn, separated by bars; or names alone, separated by commas. */
  private static String[] pairs(String list) {
    return list.indexOf('|') >= 0 ? mString.split(list, '|') : prompted(list, ":");
  }

  private static String[] prompted(String names, String suffix) {
    String[] fields = mString.split(names.replace('|', ','), ',');
    String[] pairs = new String[fields.length * 2];
    for (int i = 0; i < fields.length; i++) {
      pairs[2 * i] = appendToPrompt(nameToPrompt(fields[i].trim()), suffix);
      pairs[2 * i + 1] = Gui.getTextFrom(fields[i].trim());
    }
    return pairs;
  }

  private void addInputs(Editor editor, String[] pairs) {
    for (int i = 0; i + 1 < pairs.length; i += 2) editor.addField(addInput(pairs[i], ""), pairs[i + 1]);
  }

  private void addChecks(Editor editor, String[] pairs, boolean exclusive) {
    CheckBoxGroup group = exclusive ? new CheckBoxGroup() : null;
    for (int i = 0; i + 1 < pairs.length; i += 2) editor.addField(
      exclusive ? addCheckBox(pairs[i], group, false) : addCheckBox(pairs[i]),
      pairs[i + 1]
    );
  }

  public void addInputs(Editor editor, String list) {
    addInputs(editor, pairs(list));
  }

  public void addInputFields(Editor editor, String names) {
    addInputs(editor, prompted(names, ":"));
  }

  public void addChecks(Editor editor, String list, boolean promptFirst) {
    addChecks(editor, list, promptFirst, false);
  }

  public void addChecks(Editor editor, String list, boolean promptFirst, boolean exclusive) {
    addChecks(editor, pairs(list), exclusive);
  }

  public void addCheckFields(Editor editor, String names, boolean promptFirst, boolean exclusive) {
    addChecks(editor, prompted(names, ""), exclusive);
  }
}
