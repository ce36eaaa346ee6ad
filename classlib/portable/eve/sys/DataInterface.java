package eve.sys;

/** Something, usually a control, that shows and edits a field. */
public interface DataInterface {
  FieldTransfer getFieldTransfer();
  void setFieldTransfer(FieldTransfer transfer);
  void updateFrom(FieldTransfer transfer);
  void updateTo(FieldTransfer transfer);
}
