package eve.ui.table.data.registry;

import eve.sys.IRegistryKey;
import eve.ui.CellPanel;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.data.Editor;
import eve.ui.data.LiveObject;
import eve.ui.data.UIBuilder;
import java.util.Arrays;

/** A search through the names of a registry's keys. */
public class SearchData extends LiveObject {

  public static final int FROM_CURRENT = 0;
  public static final int FROM_TOP = 1;
  public static final int THAT_STARTS_WITH = 0;
  public static final int THAT_EQUALS = 1;
  public static final int THAT_CONTAINS = 2;
  public static final int WHAT_KEY_NAMES = 0;

  /** Leaves out the keys called CLSID, which are many and seldom wanted. */
  public boolean ignoreCLSID = true;
  /** 0 means any. */
  public int maxDepth;
  public String searchFor = "";
  public int searchFrom;
  public int searchThat;

  private final RegistryViewForm form;

  public SearchData(RegistryViewForm form) {
    this.form = form;
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    editor.title = "Search";
    UIBuilder builder = addMeToPanel(panel, editor, "searchFor");
    builder.addChoice("searchThat", "Name", new String[] { "Starts with it", "Equals it", "Contains it" });
    builder.addChoice("searchFrom", "From", new String[] { "The selected key", "The top" });
    builder.addAll("Greatest depth|maxDepth|Skip CLSID|ignoreCLSID");
    editor.addButton(editor.addField(editor.makeDefaultButton(Form.DEFOKB, "Find"), "search"));
    editor.addButton(editor.addField(editor.makeDefaultButton(Form.DEFCANCELB, true), "cancel"));
  }

  public void cancel_action(Editor editor) {
    editor.exit(Form.IDCANCEL);
  }

  public void search_action(Editor editor) {
    int[] after = searchFrom == FROM_CURRENT ? form.keys.addressOf(form.keys.selectedLine) : null;
    int[] found = find(form.keys.root, new int[0], after);
    if (found == null) {
      Gui.flashMessage("Nothing was found.", editor);
      return;
    }
    editor.exit(Form.IDOK);
    form.jumpTo(found);
  }

  /** The first match below a key that comes later in the tree than the address after, if that is not null. */
  private int[] find(IRegistryKey key, int[] address, int[] after) {
    int depth = address.length;
    if (maxDepth > 0 && depth >= maxDepth) return null;
    String[] names = (String[]) key.getSubKeys(0);
    int first = after == null || depth >= after.length ? -1 : after[depth];
    for (int i = Math.max(0, first); i < names.length; i++) {
      if (ignoreCLSID && names[i].equalsIgnoreCase("CLSID")) continue;
      int[] child = Arrays.copyOf(address, depth + 1);
      child[depth] = i;
      int[] found =
        i != first && matches(names[i]) ? child : find(key.getSubKey(names[i]), child, i == first ? after : null);
      if (found != null) return found;
    }
    return null;
  }

  private boolean matches(String name) {
    int at = name.toLowerCase().indexOf(searchFor.toLowerCase());
    return searchThat == THAT_CONTAINS
      ? at >= 0
      : at == 0 && (searchThat == THAT_STARTS_WITH || name.length() == searchFor.length());
  }
}
