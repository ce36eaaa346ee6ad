package evemaker.desktop.transfer;

import evemaker.screen.Platform;
import java.awt.datatransfer.*;
import java.io.IOException;
import java.util.Objects;

/** Other programs get and give plain text. Within the program every flavour stays, for as long as that text does. */
public final class HostClipboard extends Clipboard {

  /** What the host's clipboard held when the contents were set. */
  private String text;

  public HostClipboard() {
    super("System");
  }

  @Override
  public synchronized void setContents(Transferable given, ClipboardOwner newOwner) {
    text = textOf(Objects.requireNonNull(given, "contents"));
    Platform.get().setClipboardText(text);
    super.setContents(given, newOwner);
  }

  @Override
  public synchronized Transferable getContents(Object requestor) {
    String now = Objects.toString(Platform.get().clipboardText(), "").replace("\r\n", "\n");
    if (!now.isEmpty() && (text == null || !now.equals(text.replace("\r\n", "\n")))) {
      text = now;
      super.setContents(new StringSelection(now), null);
    }
    return contents != null ? contents : new Fixed(null, null);
  }

  private static String textOf(Transferable given) {
    try {
      return given.isDataFlavorSupported(DataFlavor.stringFlavor)
        ? (String) given.getTransferData(DataFlavor.stringFlavor)
        : "";
    } catch (IOException | UnsupportedFlavorException withdrawn) {
      return "";
    }
  }
}
