package eve.ui.launcher;

import eve.ui.Button;
import eve.ui.CheckBox;
import eve.ui.VMOptions;
import eve.ui.data.Editor;
import evemaker.ui.Notice;
import evemaker.ui.Sections;
import java.io.IOException;

/** Deletes what the VM and the Launcher have saved. */
public class RemoveInstallation extends Editor {

  public boolean vmOptions = true;
  public boolean allEwesoft;

  public RemoveInstallation() {
    title = "Remove Settings";
    Sections page = new Sections();
    page.heading("Delete for good");
    page.wide(addField(new CheckBox("The VM options"), "vmOptions"));
    page.wide(addField(new CheckBox("All of Eve's settings, with the list of applications"), "allEwesoft"));
    addLast(page);
    addButton(addField(new Button("Delete"), "execute_remove"));
    doButtons(DEFCANCELB);
  }

  public void allEwesoft_changed(Editor editor) {
    vmOptions |= allEwesoft;
    toControls("vmOptions");
  }

  public void execute_remove_action(Editor editor) {
    try {
      VMOptions.removeInstallation(
        false,
        (vmOptions ? VMOptions.REMOVE_VM_OPTIONS : 0) | (allEwesoft ? VMOptions.REMOVE_ALL_EWESOFT_OPTIONS : 0)
      );
      if (vmOptions || allEwesoft) VMOptions.getVMOptions().textDecode(new VMOptions().textEncode());
      exit(IDOK);
    } catch (IOException e) {
      new Notice(title, "Not everything could be deleted (" + e + ").").execute(getFrame());
    }
  }
}
