package eve.ui.advanced.database;

import eve.database.EntriesView;
import eve.database.EntrySelector;
import eve.database.FoundEntries;
import eve.sys.Handle;
import eve.ui.CellPanel;
import eve.ui.Form;
import eve.ui.Label;
import eve.ui.MessageBox;
import eve.ui.ProgressAndControl;
import eve.ui.data.Editor;
import evemaker.support.IoTask;
import java.io.IOException;

/** A table of entries, in which the user adds, edits, deletes and searches. */
public class FoundEntriesTester extends Editor {

  /** Shown below the table. */
  public String message = "";

  private final FoundEntries entries;

  public FoundEntriesTester(FoundEntries entries) {
    this.entries = entries;
    title =
      entries.getSortEntry() == 0
        ? "Records"
        : "Records by " + entries.getDatabase().getSortName(entries.getSortEntry());
    resizable = true;
    addLast(getTestForm(new DatabaseTableModel(entries), entries.getDatabase().isOpenForReadWrite()));
    message = entries.size() + " records";
    addLast(addField(new Label(" "), "message")).setCell(HSTRETCH);
  }

  private void say(String text) {
    message = text;
    toControls("message");
  }

  public Form getTestForm(DatabaseTableModel model, boolean allowChanges) {
    model.readOnly = !allowChanges;
    Form form = model.getTableForm(null);
    ProgressAndControl progress = new ProgressAndControl();
    CellPanel tools = progress.controls;
    tools.equalWidths = true;
    tools.addNext(
      DatabaseUIUtils.button("Search", () -> {
        EntrySelector selector = new GetSearchCriteria(entries).input(getFrame(), "Search");
        if (selector != null) doSearch(selector, model, progress, selector.forceAFilterSearch);
      })
    );
    tools.addNext(DatabaseUIUtils.button("Show All", () -> say(model.setEntries(entries).countEntries() + " records")));
    if (allowChanges) {
      tools.addNext(
        DatabaseUIUtils.button("Add", () -> {
          model.addNew();
          say(entries.size() + " records");
        })
      );
      tools.addNext(DatabaseUIUtils.button("Delete", () -> delete(model)));
    }
    form.addLast(progress).setCell(HSTRETCH);
    return form;
  }

  private void delete(DatabaseTableModel model) throws IOException {
    int row = model.getSelectedEntry();
    if (row < 0 || row >= model.countEntries()) {
      say("Select a record first.");
    } else if (new MessageBox("Delete", "Delete the record in row " + (row + 1) + "?", MBYESNO).execute() == IDYES) {
      entries.delete(model.view == null ? row : model.view.index(row));
      model.entriesChanged();
      say(entries.size() + " records");
    }
  }

  /** The model shows what is found, once the handle has stopped. */
  public Handle doSearch(EntrySelector selector, DatabaseTableModel model, ProgressAndControl progress, boolean filter)
    throws IOException {
    Handle search = IoTask.start(handle -> {
      EntriesView view = entries.getEmptyView();
      if ((filter ? view.filter(handle, selector) : view.search(handle, selector)) == null) return null;
      model.setView(view);
      say(view.size() + " of " + entries.size() + " records");
      return view;
    });
    if (progress != null) progress.doTask(search, "Searching", null);
    return search;
  }
}
