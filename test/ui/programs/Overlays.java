import eve.fx.*;
import eve.sys.DeferredEvent;
import eve.sys.Event;
import eve.ui.*;

/** What lies over a form for a while: the input panel, pop-ups, dialogs and the menu of a drop. */
public class Overlays extends Form {

  private final Input note = new Input("note");

  public Overlays() {
    resizeOnSIP = dontAddSIPFiller = true;
    GuiStyle.fadeInMenus = true;
    for (String action : new String[] { "Size", "Dialog", "Popup", "Font" })
      addNext(new Button(action), HSTRETCH).modify(KeepSIP, 0);
    endRow();
    addLast(note, HSTRETCH);
    addLast(source(), HSTRETCH);
    addLast(new Control());
  }

  private static Control source() {
    Label label = new Label("Drag") {
      protected boolean getDataToDragAndDrop(DragContext drag) {
        drag.dataToDrag = "dropped";
        drag.setDropOptions(true, false);
        return true;
      }

      protected void dataAccepted(Control by, Object data, String action) {
        System.out.println(action + " " + by.getText());
      }
    };
    label.modify(WantDrag, 0);
    return label;
  }

  public boolean handleAction(String action) {
    if (action.equals("Size")) {
      getWindow().queueEvent(new DeferredEvent(new Event(), event -> System.out.println("height " + height)));
    }
    if (action.equals("Popup")) InputPopupForm.getPopupForm().popup(note, null);
    if (action.equals("Dialog")) showDialog();
    if (action.equals("Font")) {
      FontUpDownChooser chooser = new FontUpDownChooser();
      chooser.fromFont(new Font("Times", Font.ITALIC, 9));
      System.out.println(chooser.toFont().getName() + " " + chooser.toFont().getStyle() + " " + note.getText());
    }
    return super.handleAction(action);
  }

  private void showDialog() {
    Form dialog = new Form();
    dialog.addLast(new TextPad()).setPreferredSize(150, 150);
    dialog.doButtons(OKB);
    dialog.getFormFrame(Gui.CENTER_FRAME).useSizeBar = true;
    Frame frame = dialog.exec(getFrame(), Gui.CENTER_FRAME);
    dialog.addValidateBeforeExit((form, code) -> {
      System.out.println(
        "in view " + (frame.getRect().y + frame.getHeight() <= Gui.visibleWindowClientArea(this, null).height)
      );
      return true;
    });
  }
}
