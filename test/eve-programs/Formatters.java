import eve.fx.*;
import eve.sys.Handle;
import eve.ui.Application;
import eve.ui.formatted.*;
import eve.util.Range;
import java.util.Iterator;

/** The stretches of text that formatters cover, their fonts, and images for pages. */
public class Formatters extends Facts {

  static Object[] facts(TextFormatter f) {
    return all(
      f.startLine,
      f.numLines,
      f.startCharacter,
      f.endCharacter,
      f.fontFlags,
      f.lineFlags,
      f.cursor,
      f.rangeToString()
    );
  }

  static void font(int flags, String name, int size, int change) {
    TextFormatter formatter = new TextFormatter(0, 0, 1, flags, 0);
    formatter.fontName = name;
    formatter.fontSize = size;
    formatter.fontSizeChange = change;
    Font font = formatter.getFont(new Font("Base", Font.ITALIC, 10), 0);
    show("font", () -> all(font.getName(), font.getStyle(), font.getSize()));
  }

  public static void main(String[] args) throws Exception {
    Application.startApplication(args);
    TextDisplay display = new TextDisplay();
    display.make(false);
    display.setRect(0, 0, 1000, 300);
    display.setText("line zero\nline one\nline two\nend");
    display.addTextFormatter(1, 2, 3, 4);
    display.addTextFormatter(1, 2, 3, 4, 1);
    display.addTextFormatter(2, 5, 30, new TextFormatter(0, 0, 0));
    display.addTextFormatter(12, 3, new HotSpot(0, 0, 0));
    for (Iterator all = display.getTextFormatters(); all.hasNext(); ) {
      TextFormatter formatter = (TextFormatter) all.next();
      show("formatter", () -> facts(formatter));
      for (int i = 0; i < 4; i++) {
        Range range = formatter.getCharRange(i, display.getLine(i), null);
        show("  line " + i, () -> range == null ? null : all(range.first, range.last));
      }
    }
    display.clearTextFormatters();
    show("cleared", () -> display.getTextFormatters().hasNext());
    font(Font.BOLD, "Other", 20, 0);
    font(TextFormatter.FONT_CHANGE | Font.BOLD, null, 0, 0);
    font(TextFormatter.FONT_CHANGE, null, 0, 3);
    font(TextFormatter.FONT_CHANGE, "Other", 20, 2);

    try (java.io.OutputStream out = new java.io.FileOutputStream("wide.png")) {
      new eve.io.PNGEncoder().writeImage(out, new Image(40, 20));
    }
    for (Dimension largest : new Dimension[] { null, new Dimension(10, 10), new Dimension(99, 99) }) {
      Handle handle = new StreamImageResolver().resolveImage(
        new java.io.File("wide.png").getAbsolutePath(),
        false,
        largest
      );
      handle.waitUntilStopped();
      show("image", () -> all(((IImage) handle.returnValue).getWidth(), ((IImage) handle.returnValue).getHeight()));
    }
    Application.exit(0);
  }
}
