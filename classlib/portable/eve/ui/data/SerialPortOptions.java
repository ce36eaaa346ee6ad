package eve.ui.data;

import eve.io.SerialPort;
import eve.io.SerialPortSpecs;
import eve.sys.FieldTransfer;
import eve.ui.Choice;
import eve.ui.ComboBox;
import eve.ui.Control;
import eve.ui.Form;
import eve.util.mString;

/** A serial port's settings, with an editor for them. */
public class SerialPortOptions extends SerialPortSpecs implements FieldListener {

  public static final int ADVANCED_EDITOR = 1;

  public String[] availablePorts;

  public String[] enumerateAvailablePorts(boolean again) {
    if (again || availablePorts == null) availablePorts = SerialPort.enumerateAvailablePorts();
    return availablePorts;
  }

  public Editor getEditor(int options) {
    Editor editor = new Editor(this);
    editor.title = "Serial Port Options";
    UIBuilder builder = UIBuilder.newInputStack(editor, editor, this);
    builder.addCombo("portName", "Port", enumerateAvailablePorts(false));
    builder.addCombo("baudRate", "Baud", mString.split("1200,2400,4800,9600,19200,38400,57600,115200", ','));
    if (options == ADVANCED_EDITOR) {
      builder.addAll("bits,stopBits");
      builder.addChoice("parity", "Parity", new String[] { "None", "Odd", "Even" });
    }
    builder.add("update", "Update Ports");
    editor.doButtons(Form.OKB | Form.CANCELB);
    return editor;
  }

  public void action(FieldTransfer field, Editor editor) {
    action(field.fieldName, editor);
  }

  public void action(String name, Editor editor) {
    if (name.equals("update")) listPorts(editor, true);
  }

  private void listPorts(Editor editor, boolean again) {
    Control ports = editor.findControlFor("portName");
    if (!(ports instanceof ComboBox)) return;
    Choice choice = ((ComboBox) ports).choice;
    choice.removeAll();
    choice.addItems(enumerateAvailablePorts(again));
    choice.updateItems();
  }

  public void fieldChanged(FieldTransfer field, Editor editor) {
    Editor.invokeFieldHandlerMethod(this, field.fieldName, editor, "changed");
  }

  public void fieldEvent(FieldTransfer field, Editor editor, Object event) {
    if (event instanceof EditorEvent && ((EditorEvent) event).type == EditorEvent.SHOWN) listPorts(editor, false);
  }
}
