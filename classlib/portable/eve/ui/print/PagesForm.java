package eve.ui.print;

import eve.fx.IImage;
import eve.fx.Insets;
import eve.ui.Button;
import eve.ui.CellPanel;
import eve.ui.Control;
import eve.ui.Label;
import eve.ui.ScrollBarPanel;
import eve.ui.data.Editor;

/** One page of several, with buttons to leaf through them and to zoom. */
abstract class PagesForm extends Editor {

  private static final double ZOOM_STEP = 1.5;

  /** Negative if it is not known. */
  public int numPages;
  public String viewing = "Page 1";

  int shownIndex;

  private final ZoomCanvas canvas;
  private final CellPanel buttons = new CellPanel();

  PagesForm(ZoomCanvas canvas) {
    this.canvas = canvas;
    title = "Print Preview";
    resizable = true;
    addLast(buttons, HSTRETCH, HCONTRACT | WEST);
    addLast(new ScrollBarPanel(canvas));
    addButton("Previous", "previous");
    Label place = new Label(viewing);
    place.alignment = place.anchor = CENTER;
    addToButtons(addField(place.setTextSize(11, 1), "viewing"));
    addButton("Next", "next");
    addButton("Smaller", "smaller");
    addButton("Larger", "larger");
    addButton("Whole Page", "whole");
    canvas.fit();
  }

  /** False if there is no such page. */
  abstract boolean showPage(int index);

  protected Button addButton(String label, String field) {
    return addButton(label, field, null);
  }

  protected Button addButton(String label, String field, IImage icon) {
    Button button = new Button(label);
    button.image = icon;
    addToButtons(addField(button, field));
    return button;
  }

  public void previous_action(Editor editor) {
    turnTo(shownIndex - 1);
  }

  public void next_action(Editor editor) {
    turnTo(shownIndex + 1);
  }

  public void smaller_action(Editor editor) {
    canvas.setZoom(canvas.zoom / ZOOM_STEP);
  }

  public void larger_action(Editor editor) {
    canvas.setZoom(canvas.zoom * ZOOM_STEP);
  }

  public void whole_action(Editor editor) {
    canvas.fit();
  }

  void addToButtons(Control control) {
    buttons.addNext(control).setTag(INSETS, new Insets(2, 2, 2, 2));
  }

  boolean turnTo(int index) {
    if (index < 0 || (numPages >= 0 && index >= numPages) || !showPage(index)) return false;
    shownIndex = index;
    viewing = "Page " + (index + 1) + (numPages < 0 ? "" : " of " + numPages);
    canvas.refresh();
    toControls("viewing");
    return true;
  }
}
