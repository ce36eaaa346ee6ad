package eve.ui;

/** Something whose selection can be cut, copied and replaced. */
public interface Selectable {
  boolean deleteSelection();
  Object getSelection();
  boolean hasSelection();
  boolean noSelection();
  boolean replaceSelection(Object replacement);
}
