package eve.ui.table;

import eve.io.File;
import eve.io.RandomStream;
import eve.ui.Application;
import eve.ui.Form;
import eve.ui.Gui;
import eve.ui.ScrollBarPanel;
import eve.util.ByteArray;
import eve.util.FormattedDataSource;
import eve.util.StringList;
import java.io.IOException;

/** Shows a stream's bytes, sixteen to a row, in hexadecimal and as text. */
public class HexTableModel extends TableModel {

  protected int numBytes;
  public RandomStream stream;

  private static final int PER_ROW = 16;

  public HexTableModel() {
    numCols = PER_ROW + 1;
    numRows = 0;
    allRowsSameSize = true;
  }

  public static Form getViewOf(File file, int options, Form form) throws IOException {
    HexTableModel model = new HexTableModel();
    model.setStream(new FormattedDataSource().set(file).getRandomStream());
    form = model.getTableForm(form);
    form.title = file.getFileExt();
    return form;
  }

  public static void main(String[] arguments) throws Exception {
    Application.startApplication(arguments);
    File file = arguments.length > 0 ? File.getNewFile(arguments[0]) : Gui.chooseFile(false, "View File", null, null);
    if (file != null) getViewOf(file, 0, null).execute();
    Application.exit(0);
  }

  public Form getTableForm(Form form) {
    if (form == null) form = new Form();
    TableControl control = new TableControl();
    control.setTableModel(this);
    form.addLast(new ScrollBarPanel(control)).setPreferredSize(760, 400);
    return form;
  }

  public void setStream(ByteArray bytes) throws IOException {
    setStream(new FormattedDataSource().set(bytes).getRandomStream());
  }

  public void setStream(RandomStream next) throws IOException {
    stream = next;
    setNumberOfBytes(next == null ? 0 : (int) next.getLength());
    reset();
  }

  public void closeStream() throws IOException {
    if (stream != null) stream.close();
    setStream((RandomStream) null);
  }

  protected void setNumberOfBytes(int count) {
    numBytes = count;
    numRows = (count + PER_ROW - 1) / PER_ROW;
  }

  protected void reset() {
    gotoAddress(0);
    update();
  }

  public void update() {
    if (table != null) table.update(true);
  }

  public void gotoAddress(long address) {
    if (table != null && address < numBytes) table.cursorTo((int) (address / PER_ROW), (int) (address % PER_ROW), true);
  }

  protected int calculateTextCharsInColumn(int col) {
    return col < 0 ? 8 : col < PER_ROW ? 3 : PER_ROW;
  }

  public String toHex(int value, int digits) {
    return Long.toHexString(0x100000000L | (value & 0xffffffffL))
      .substring(9 - digits)
      .toUpperCase();
  }

  public String toAscii(byte[] bytes, int count) {
    char[] text = new char[count];
    for (int i = 0; i < count; i++) text[i] = bytes[i] >= 32 && bytes[i] < 127 ? (char) bytes[i] : '.';
    return new String(text);
  }

  protected boolean readIn16(int row, byte[] target) {
    try {
      stream.setPosition((long) row * PER_ROW);
      return stream.read(target, 0, PER_ROW) > 0;
    } catch (IOException unreadable) {
      return false;
    }
  }

  public boolean getCellText(int row, int col, StringList target) {
    if (row < 0) return col >= 0 && col < PER_ROW && target.tryAdd(toHex(col, 1));
    if (col < 0) return target.tryAdd(toHex(row * PER_ROW, 8));
    byte[] bytes = new byte[PER_ROW];
    int count = Math.min(PER_ROW, numBytes - row * PER_ROW);
    if (!readIn16(row, bytes)) return false;
    return col == PER_ROW ? target.tryAdd(toAscii(bytes, count)) : col < count && target.tryAdd(toHex(bytes[col], 2));
  }
}
