package eve.ui.data;

import eve.ui.CellPanel;
import java.util.Vector;

/** A list of objects like a model, which is edited with a ListEditor and encoded as one text. */
public class ListObject extends LiveObject {

  public String _fields = "objects";
  public int listEditorButtons = 255;
  public LiveData model = new LiveObject();
  public String objectName = "Object";
  public Vector objects = new Vector();
  public String title = "Object List";

  public LiveData getNewDataObject() {
    return (LiveData) model.getNew();
  }

  public ListEditor getListEditor(int options) {
    ListEditor list = new ListEditor() {
      public Object getNewObject() {
        return getNewDataObject();
      }
    };
    list.itemName = objectName;
    list.title = title;
    list.setup(model, true, listEditorButtons & ListEditor.ALL_BUTTONS);
    return list;
  }

  public void addToPanel(CellPanel panel, Editor editor, int options) {
    editor.title = title;
    panel.addLast(editor.addField(getListEditor(options), "objects"));
  }
}
