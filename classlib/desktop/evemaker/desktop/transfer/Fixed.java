package evemaker.desktop.transfer;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;

/** One value in one flavour, or with null nothing. */
final class Fixed implements Transferable {

  private final DataFlavor flavor;
  private final Object value;

  Fixed(DataFlavor flavor, Object value) {
    this.flavor = flavor;
    this.value = value;
  }

  public DataFlavor[] getTransferDataFlavors() {
    return flavor == null ? new DataFlavor[0] : new DataFlavor[] { flavor };
  }

  public boolean isDataFlavorSupported(DataFlavor wanted) {
    return wanted.equals(flavor);
  }

  public Object getTransferData(DataFlavor wanted) throws UnsupportedFlavorException {
    if (!isDataFlavorSupported(wanted)) throw new UnsupportedFlavorException(wanted);
    return value;
  }
}
