package eve.ui;

/** Something that names the action that it causes. */
public interface Actionable {
  String getAction();
  void setAction(String action);
}
