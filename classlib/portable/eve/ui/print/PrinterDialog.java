package eve.ui.print;

import eve.fx.print.PrinterControl;
import eve.fx.print.PrinterProperties;
import eve.ui.InputStack;
import eve.ui.data.Editor;
import java.util.Arrays;

/** Lets the user choose a printer and its settings, and puts them in the properties. Each field is a place in its list. */
public class PrinterDialog extends Editor {

  public int chosenPrinter;
  public int paperSize;
  public int printQuality;
  public int colorMode;
  public int duplex;

  private final PrinterProperties properties;
  private final String[] printers;

  public PrinterDialog(PrinterProperties properties) {
    this.properties = properties;
    title = properties.getString(PrinterProperties.PRINT_DIALOG_TITLE, "Select Printer");
    String available = properties.getString(PrinterProperties.AVAILABLE_PRINTERS, "");
    boolean showsList =
      !available.isEmpty() && !available.equals(PrinterProperties.VALUE_AVAILABLE_PRINTERS_DONT_SHOW_LIST);
    printers = showsList ? available.split(",") : new String[0];
    String preferred = properties.getChosen() != null ? properties.getChosen() : properties.getDefault();
    chosenPrinter = Math.max(Arrays.asList(printers).indexOf(preferred), 0);
    fromPrinterControl(new PrinterControl().overrideWith(properties.getPrinterControl()));
    InputStack stack = new InputStack();
    if (showsList) addField(stack.addChoice("Printer:", printers, 0), "chosenPrinter");
    addField(stack.addChoice("Paper Size:", PrinterControl.paperNames, 0), "paperSize");
    addField(stack.addChoice("Print Quality:", PrinterControl.qualityNames, 0), "printQuality");
    addField(stack.addChoice("Color Mode:", PrinterControl.colorNames, 0), "colorMode");
    addField(stack.addChoice("Two-Sided:", PrinterControl.duplexNames, 0), "duplex");
    addLast(stack);
    doButtons(DEFOKB | DEFCANCELB);
  }

  public void fromPrinterControl(PrinterControl control) {
    paperSize = placeOf(control.paperSize, PrinterControl.paperValues);
    printQuality = placeOf(control.printQuality, PrinterControl.qualityValues);
    colorMode = placeOf(control.colorMode, PrinterControl.colorValues);
    duplex = placeOf(control.duplexMode, PrinterControl.duplexValues);
  }

  public void toPrinterControl(PrinterControl control) {
    control.setPaperSize(PrinterControl.paperValues[paperSize]);
    control.setPrintQuality(PrinterControl.qualityValues[printQuality]);
    control.setColorMode(PrinterControl.colorValues[colorMode]);
    control.setDuplexMode(PrinterControl.duplexValues[duplex]);
  }

  public boolean canExit(int code) {
    if (!super.canExit(code)) return false;
    if (code == IDCANCEL) return true;
    toPrinterControl(PrinterControl.getOrCreatePrinterControl(properties));
    if (printers.length > 0) properties.set(PrinterProperties.CHOSEN_PRINTER, printers[chosenPrinter]);
    return true;
  }

  private static int placeOf(int value, int[] values) {
    for (int i = 0; i < values.length; i++) if (values[i] == value) return i;
    return 0;
  }
}
