package eve.ui.data;

import eve.sys.FieldTransfer;

/** Hears about an Editor's fields. */
public interface FieldListener {
  void action(FieldTransfer field, Editor editor);
  void fieldChanged(FieldTransfer field, Editor editor);
  void fieldEvent(FieldTransfer field, Editor editor, Object event);
}
