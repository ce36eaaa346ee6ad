import eve.fx.*;
import eve.fx.gui.*;
import eve.io.*;
import eve.sys.Vm;
import eve.ui.*;
import eve.ui.table.*;
import java.util.Arrays;

/** Values from the classes for devices, the clipboard of files, and curves. */
public class UiSettings extends Facts {

  public static void main(String[] args) {
    Application.startApplication(args);
    show("keys", () -> {
      SIPKeypadKeys keys = new SIPKeypadKeys(5);
      int count = keys.addRow(0, "abc", 1, 2, 10, 20) + keys.addColumn(3, "de", 5, 6, 7, 8);
      return count + Arrays.toString(keys.keys) + Arrays.toString(keys.rects);
    });
    show("input box", () -> {
      Input input = new PasswordInput("a");
      input.prompt = "Word";
      TextInputParameters box = new TextInputParameters(input, false);
      box.setInitialText("a\nb");
      return (
        box.prompt +
        box.passwordCharacter +
        box.textColumns +
        " " +
        box.initialText.length() +
        " " +
        TextInputParameters.fixEditedText("a\r\nb\rc").length()
      );
    });
    show("passive flags", () -> new Input().getBestPassiveFlags() + " " + new TextPad().getBestPassiveFlags());
    for (int code : new int[] {
      IKeypadKeys.KEYPAD_7,
      IKeypadKeys.KEYPAD_TIMES,
      IKeypadKeys.KEYPAD_ENTER,
      IKeypadKeys.KEYPAD_UP,
      'a',
    }) {
      show("key " + code, () -> {
        SurfaceKeyEvent event = new SurfaceKeyEvent();
        event.key = code;
        event.keypadToKey();
        return event.key;
      });
    }
    show("drop options", () -> {
      DragContext drag = new DragContext();
      drag.setDropOptions(true, false);
      return Arrays.toString(drag.dropOptions) + drag.dropOptions[1].action;
    });
    show("style", () -> FontUpDownChooser.getStyleName(7));
    for (int height : new int[] { 100, 150 }) {
      show("icons run down at a height of " + height, () -> {
        IconTableModel icons = new IconTableModel();
        TableControl table = icons.makeTable();
        table.make(false);
        table.setRect(0, 0, 400, height);
        return icons.vmode;
      });
    }
    show("blend", () -> {
      int[] under = { 0x80ff0000, 0xff00ff00 };
      Mask.blend(under, new int[] { 0xff0000ff, 0x000000ff });
      return Arrays.toString(under);
    });
    show("ends of an arc", () -> {
      int[] points = new Curve().getArcPoints(0, 0, 11, 11, 0, 90, null).toIntArray();
      return points[0] + "," + points[1] + " " + points[points.length - 2] + "," + points[points.length - 1];
    });
    show("clipboard", () -> {
      File folder = File.getNewFile(new java.io.File("folder").getAbsolutePath());
      File inner = folder.getChild("inner");
      inner.toJavaFile().mkdirs();
      FileClipboard clipboard = new FileClipboard();
      clipboard.set(folder, new String[] { "inner" }, true, null);
      return Arrays.asList(
        clipboard.hasDirectories(),
        clipboard.isCut(folder, "inner"),
        clipboard.isInClipboard(folder, "other"),
        clipboard.canPasteInto(folder),
        clipboard.canPasteInto(inner),
        clipboard.canPasteInto(folder.getParentFile())
      );
    });
    Vm.exit(0);
  }
}
