package evemaker.ui;

import eve.fx.Dimension;
import eve.fx.Font;
import eve.fx.Insets;
import eve.ui.Application;
import eve.ui.CellPanel;
import eve.ui.Control;
import eve.ui.FileInput;
import eve.ui.Label;

/** A page of prompts and controls under headings, with one column of prompts throughout. */
public final class Sections extends CellPanel {

  private boolean hasHeading;

  public Sections() {
    setTag(TAG_INSETS, new Insets(6, 10, 6, 10));
    defaultTags.set(TAG_INSETS, new Insets(2, 4, 2, 4));
  }

  public void heading(String text) {
    Label label = new Label(text);
    label.font = Application.guiFont.changeStyle(Font.BOLD);
    wide(label).setTag(TAG_INSETS, new Insets(hasHeading ? 12 : 4, 4, 2, 4));
    hasHeading = true;
  }

  public <T extends Control> T wide(T control) {
    addLast(control)
      .setCell(DONTSTRETCH)
      .setControl(HFILL | WEST)
      .setTag(TAG_SPAN, new Dimension(2, 1));
    return control;
  }

  public <T extends Control> T row(String prompt, T control) {
    addNext(new Label(prompt))
      .setCell(DONTSTRETCH)
      .setControl(DONTFILL | WEST);
    addLast(control).setCell(HSTRETCH);
    return control;
  }

  /** A field for a path, with a button that browses. The type is one of FileChooserParameters. */
  public static FileInput pathInput(String type) {
    return new FileInput(type, 0);
  }
}
