package eve.ui.table.data.registry;

import eve.fx.Dimension;
import eve.sys.IRegistryKey;
import eve.ui.table.GridTableModel;
import eve.ui.table.TableCellAttributes;
import eve.util.Grid;
import java.util.Arrays;
import java.util.Vector;

/** The values of a registry's key, as a table of names and contents. */
public class RegistryTableModel extends GridTableModel {

  public RegistryTableModel() {
    cursorSize = new Dimension(-1, 1);
    setKey(null);
  }

  public void setKey(IRegistryKey key) {
    Grid values = new Grid();
    for (int i = 0; key != null && i < key.getValueCount(); i++) {
      StringBuffer name = new StringBuffer();
      Object value = key.getValue(i, name);
      values.add(name.length() == 0 ? "(Default)" : name.toString(), false);
      values.add(value instanceof byte[] ? hexOf((byte[]) value) : String.valueOf(value), true);
    }
    setDataAndHeaders(values, new Vector(Arrays.asList("Name", "Value")), null);
    updateData(true);
  }

  private static String hexOf(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte each : bytes) text.append(Integer.toHexString(0x100 | (each & 0xff)).substring(1)).append(' ');
    return text.toString().trim();
  }

  /** The name and the content. */
  public String[] getDataAt(int row, int col) {
    return row < 0 || row >= numRows
      ? null
      : new String[] { (String) getCellData(row, 0), (String) getCellData(row, 1) };
  }

  public TableCellAttributes getCellAttributes(int row, int col, boolean selected, TableCellAttributes look) {
    look = super.getCellAttributes(row, col, selected, look);
    look.anchor = WEST;
    return look;
  }
}
