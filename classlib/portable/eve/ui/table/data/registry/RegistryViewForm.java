package eve.ui.table.data.registry;

import eve.sys.FieldTransfer;
import eve.sys.IRegistryKey;
import eve.ui.Button;
import eve.ui.Gui;
import eve.ui.ScrollBarPanel;
import eve.ui.SplittablePanel;
import eve.ui.data.Editor;
import eve.ui.table.TableControl;
import eve.ui.table.TreeControl;
import eve.ui.table.TreeEvent;

/** A tree of a registry's keys beside the values of the selected one. */
public class RegistryViewForm extends Editor {

  final RegistryTreeModel keys;

  private final RegistryTableModel values = new RegistryTableModel();
  private final SearchData search = new SearchData(this);

  public RegistryViewForm(IRegistryKey root) {
    title = "Registry";
    keys = new RegistryTreeModel(root);
    TreeControl tree = new TreeControl();
    tree.setTableModel(keys);
    TableControl table = new TableControl();
    table.setTableModel(values);
    table.allowClipboardOperations = true;
    SplittablePanel split = new SplittablePanel(
      Gui.screenIs(Gui.WIDE_SCREEN) ? SplittablePanel.HORIZONTAL : SplittablePanel.VERTICAL
    );
    split
      .getNextPanel()
      .addLast(new ScrollBarPanel((TreeControl) addField(tree, "tree")))
      .setPreferredSize(200, 280);
    split.getNextPanel().addLast(new ScrollBarPanel(table)).setPreferredSize(320, 280);
    addLast(split);
    addLast(addField(new Button("Search"), "search"), HSTRETCH, DONTFILL | WEST);
  }

  public void fieldEvent(FieldTransfer field, Editor editor, Object event) {
    if (event instanceof TreeEvent) values.setKey(keys.getKeyAt(((TreeEvent) event).selectedLine));
  }

  /** Selects the key that is reached by these places among the sorted children. */
  public void jumpTo(int[] address) {
    int line = keys.expandTo(address);
    keys.update();
    if (line >= 0) keys.select(line);
  }

  public void search_action(Editor editor) {
    search.getEditor(0).execute(getFrame());
  }
}
