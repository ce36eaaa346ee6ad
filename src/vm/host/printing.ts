/** The settings have the values of Eve's `PrinterControl`, or -1 for the printer's own. */
export interface PrintTicket {
  /** Null for the default one. */
  printer: string | null;
  title: string;
  paper: number;
  duplex: number;
  color: number;
  quality: number;
}

export interface PixelPage {
  /** Row by row, each as 0xRRGGBB. */
  rgb: Int32Array;
  pixelsAcross: number;
  /** In points. */
  width: number;
  height: number;
}

/** A failure is an Error with a `code`. */
export interface PrintJob {
  addPage(page: PixelPage): void | Promise<void>;
  end(prints: boolean): void | Promise<void>;
}

/** Where pages go as pixels. */
export interface Spooler {
  printers(): string[];
  defaultPrinter(): string | undefined;
  start(ticket: PrintTicket): PrintJob;
}

export function cannotPrint(cause: string): Error {
  return Object.assign(new Error(`Cannot print: ${cause}`), { code: "NO_PRINTING" });
}
