package eve.fx.print;

import eve.data.PropertyList;

/** Settings for a printer. */
public class PrinterProperties extends PropertyList {

  public static final String AVAILABLE_PRINTERS = "availablePrinters";
  public static final String CHOSEN_PRINTER = "chosenPrinter";
  public static final String DEFAULT_PRINTER = "defaultPrinter";
  public static final String PRINTER_CONTROL = "printerControl";
  public static final String PRINT_DIALOG_TITLE = "printDialogTitle";
  public static final String VALUE_AVAILABLE_PRINTERS_DONT_SHOW_LIST = "!Dont Show!";

  public String getChosen() {
    return getString(CHOSEN_PRINTER, null);
  }

  public String getDefault() {
    return getString(DEFAULT_PRINTER, null);
  }

  public PrinterControl getPrinterControl() {
    return (PrinterControl) getValue(PRINTER_CONTROL, null);
  }

  public void setPrinterControl(PrinterControl control) {
    set(PRINTER_CONTROL, control);
  }
}
