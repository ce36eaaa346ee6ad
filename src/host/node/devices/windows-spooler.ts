import {
  cannotPrint,
  type PixelPage,
  type PrintJob,
  type PrintTicket,
  type Spooler,
} from "../../../vm/host/printing.ts";
import { type CFunction, cAddress, openCLibrary } from "../c-library.ts";

const WINSPOOL = {
  EnumPrintersW: "iipipipp",
  GetDefaultPrinterW: "ipp",
  OpenPrinterW: "iwpp",
  DocumentPropertiesW: "ihhwppi",
  ClosePrinter: "ih",
};
const GDI32 = {
  CreateDCW: "hwwwp",
  StartDocW: "ihp",
  StartPage: "ih",
  StretchDIBits: "ihiiiiiiiippii",
  EndPage: "ih",
  EndDoc: "ih",
  AbortDoc: "ih",
  DeleteDC: "ih",
  GetDeviceCaps: "ihi",
};
const LOCAL_AND_CONNECTED = 6;
const PRINTER_INFO_4_BYTES = 24;
const DM_OUT_BUFFER = 2;
const Capability = { xDpi: 88, yDpi: 90, leftMargin: 112, topMargin: 113 } as const;
const SRCCOPY = 0xcc0020;

/** Where a ticket's settings go in a DEVMODEW: the bit of `dmFields`, the offset, and the value for each of Eve's. */
const FIELDS_OFFSET = 72;
const SETTINGS = {
  paper: { bit: 0x2, offset: 78, values: [1, 5, 9] },
  quality: { bit: 0x400, offset: 90, values: [-1, -1, -2, -2, -3, -3, -4, -4, -4] },
  color: { bit: 0x800, offset: 92, values: [1, 1, 2, 2] },
  duplex: { bit: 0x1000, offset: 94, values: [1, 3, 2] },
} as const;

const textAt = (bytes: Buffer, start: number): string => bytes.toString("utf16le", start).split("\0", 1)[0];

export function windowsSpooler(): Spooler {
  const winspool = openCLibrary("winspool.drv", WINSPOOL);
  const defaultPrinter = (): string | undefined => {
    const name = Buffer.alloc(1024);
    return winspool.GetDefaultPrinterW(name, Uint32Array.of(name.length / 2)) ? textAt(name, 0) : undefined;
  };
  return {
    defaultPrinter,
    printers() {
      const [needed, count] = [new Uint32Array(1), new Uint32Array(1)];
      winspool.EnumPrintersW(LOCAL_AND_CONNECTED, null, 4, null, 0, needed, count);
      const list = Buffer.alloc(needed[0]);
      if (list.length === 0 || !winspool.EnumPrintersW(LOCAL_AND_CONNECTED, null, 4, list, list.length, needed, count))
        return [];
      const nameOf = (index: number): bigint => list.readBigUInt64LE(index * PRINTER_INFO_4_BYTES);
      return Array.from({ length: count[0] }, (_, index) => textAt(list, Number(nameOf(index) - cAddress(list))));
    },
    start(ticket) {
      const printer = ticket.printer ?? defaultPrinter();
      if (printer === undefined) throw cannotPrint("there is no default printer");
      return startJob(printer, ticket.title, deviceMode(winspool, printer, ticket));
    },
  };
}

function deviceMode(
  winspool: Record<keyof typeof WINSPOOL, CFunction>,
  printer: string,
  ticket: PrintTicket,
): Buffer | null {
  const handle = new BigUint64Array(1);
  if (!winspool.OpenPrinterW(printer, handle, null)) throw cannotPrint(`there is no printer ${printer}`);
  const mode = Buffer.alloc(Math.max(winspool.DocumentPropertiesW(0, handle[0], printer, null, null, 0), 0));
  const isFilled =
    mode.length > 0 && winspool.DocumentPropertiesW(0, handle[0], printer, mode, null, DM_OUT_BUFFER) > 0;
  winspool.ClosePrinter(handle[0]);
  if (!isFilled) return null;
  for (const [name, { bit, offset, values }] of Object.entries(SETTINGS)) {
    const value: number | undefined = values[ticket[name as keyof typeof SETTINGS]];
    if (value === undefined) continue;
    mode.writeInt16LE(value, offset);
    mode.writeInt32LE(mode.readInt32LE(FIELDS_OFFSET) | bit, FIELDS_OFFSET);
  }
  return mode;
}

function startJob(printer: string, title: string, mode: Buffer | null): PrintJob {
  const gdi = openCLibrary("gdi32.dll", GDI32);
  const context = gdi.CreateDCW(null, printer, null, mode);
  if (!context) throw cannotPrint(`the printer ${printer} cannot be opened`);
  const name = Buffer.from(`${title}\0`, "utf16le");
  const documentInfo = new BigUint64Array([40n, cAddress(name), 0n, 0n, 0n]);
  if (gdi.StartDocW(context, documentInfo) <= 0) {
    gdi.DeleteDC(context);
    throw cannotPrint(`the printer ${printer} did not take the job`);
  }
  const figure = (capability: number): number => gdi.GetDeviceCaps(context, capability);
  return {
    addPage({ rgb, pixelsAcross, width, height }: PixelPage) {
      const pixelsDown = rgb.length / pixelsAcross;
      // A BITMAPINFOHEADER: a negative height puts the first row at the top, and there is one plane of 32 bits.
      const header = Int32Array.of(40, pixelsAcross, -pixelsDown, 1 | (32 << 16), 0, 0, 0, 0, 0, 0);
      // The origin is at the edge of what the printer can reach, and the page starts at that of the paper.
      const corner = [-figure(Capability.leftMargin), -figure(Capability.topMargin)];
      const size = [
        Math.round((width * figure(Capability.xDpi)) / 72),
        Math.round((height * figure(Capability.yDpi)) / 72),
      ];
      const isPrinted =
        gdi.StartPage(context) > 0 &&
        gdi.StretchDIBits(context, ...corner, ...size, 0, 0, pixelsAcross, pixelsDown, rgb, header, 0, SRCCOPY) !== 0 &&
        gdi.EndPage(context) > 0;
      if (!isPrinted) throw cannotPrint(`the printer ${printer} did not take a page`);
    },
    end(prints) {
      const result = (prints ? gdi.EndDoc : gdi.AbortDoc)(context);
      gdi.DeleteDC(context);
      if (prints && result <= 0) throw cannotPrint(`the printer ${printer} did not finish the job`);
    },
  };
}
