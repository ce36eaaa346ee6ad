import java.awt.*;
import java.awt.datatransfer.*;
import java.awt.dnd.*;
import java.io.File;
import java.util.Collections;

/** A window in the screen's corner, from which a file is dragged as from a file manager. */
public class DragSource implements Transferable {

  private static File file;

  public static void main(String[] args) {
    file = new File(args[0]);
    Frame frame = new Frame();
    frame.setUndecorated(true);
    frame.setBounds(0, 0, 60, 60);
    java.awt.dnd.DragSource.getDefaultDragSource().createDefaultDragGestureRecognizer(
      frame,
      DnDConstants.ACTION_COPY,
      gesture -> gesture.startDrag(null, new DragSource())
    );
    frame.setVisible(true);
    frame.getToolkit().sync();
    System.out.println("ready");
  }

  public DataFlavor[] getTransferDataFlavors() {
    return new DataFlavor[] { DataFlavor.javaFileListFlavor };
  }

  public boolean isDataFlavorSupported(DataFlavor flavor) {
    return flavor.isFlavorJavaFileListType();
  }

  public Object getTransferData(DataFlavor flavor) {
    return Collections.singletonList(file);
  }
}
