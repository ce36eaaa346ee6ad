import { EveMakerError } from "../../../diagnostics/error.ts";
import { type CFunction, cCallback, cMemory, openCLibrary } from "../c-library.ts";

const SIGNATURES = {
  XOpenDisplay: "hs",
  XCloseDisplay: "ih",
  XConnectionNumber: "ih",
  XSetErrorHandler: "hh",
  XDefaultScreen: "ih",
  XDefaultRootWindow: "hh",
  XDefaultVisual: "hhi",
  XDefaultDepth: "ihi",
  XDefaultGC: "hhi",
  XDisplayWidth: "ihi",
  XDisplayHeight: "ihi",
  XResourceManagerString: "sh",
  XInternAtom: "hhsi",
  XCreateWindow: "hhhiiiiiiihhp",
  XDestroyWindow: "ihh",
  XMapRaised: "ihh",
  XWithdrawWindow: "ihhi",
  XIconifyWindow: "ihhi",
  XRaiseWindow: "ihh",
  XMoveResizeWindow: "ihhiiii",
  XTranslateCoordinates: "ihhhiippp",
  XSetTransientForHint: "ihhh",
  XSetInputFocus: "ihhih",
  XChangeProperty: "ihhhhiipi",
  XDeleteProperty: "ihhh",
  XGetWindowProperty: "ihhhhhihppppp",
  XCreateFontCursor: "hhi",
  XDefineCursor: "ihhh",
  XCreateImage: "hhhiiipiiii",
  XPutImage: "ihhhhiiiiii",
  XFree: "ih",
  XPending: "ih",
  XSync: "ihi",
  XNextEvent: "ihp",
  XSendEvent: "ihhihp",
  XFilterEvent: "iph",
  XRefreshKeyboardMapping: "ip",
  XkbSetDetectableAutoRepeat: "ihip",
  XSetLocaleModifiers: "hs",
  XOpenIM: "hhppp",
  XCreateIC: "hh.",
  XDestroyIC: "vh",
  XSetICFocus: "vh",
  XLookupString: "ippipp",
  Xutf8LookupString: "ihppipp",
  XSetSelectionOwner: "ihhhh",
  XConvertSelection: "ihhhhhh",
  XBell: "ihi",
};

export type Xlib = Record<keyof typeof SIGNATURES, CFunction>;

const LC_CTYPE = 0;
const REPLACE = 0;
const TRUE_COLOR_DEPTH = 24;
const MOST_WORDS = 1 << 24;

/** An open display, through libX11. */
export class XConnection {
  readonly x: Xlib;
  readonly display: number;
  readonly screen: number;
  readonly root: number;
  readonly depth: number;
  private readonly atoms = new Map<string, number>();

  constructor() {
    try {
      this.x = openCLibrary("libX11.so.6", SIGNATURES);
    } catch (cause) {
      throw cause instanceof EveMakerError ? cause : noDisplay("The library libX11 is not installed.");
    }
    const { x } = this;
    // Xlib composes accented letters only in the user's locale.
    openCLibrary("libc.so.6", { setlocale: "his" }).setlocale(LC_CTYPE, "");
    x.XSetLocaleModifiers("");
    this.display = x.XOpenDisplay(null);
    const { DISPLAY } = process.env;
    if (!this.display) throw noDisplay(DISPLAY ? `The display ${DISPLAY} cannot be opened.` : "DISPLAY is not set.");
    // The default handler ends the process, for errors as harmless as focusing a window that has just been hidden.
    x.XSetErrorHandler(cCallback("ihh", () => 0));
    x.XkbSetDetectableAutoRepeat(this.display, 1, null);
    this.screen = x.XDefaultScreen(this.display);
    this.root = x.XDefaultRootWindow(this.display);
    this.depth = x.XDefaultDepth(this.display, this.screen);
    if (this.depth < TRUE_COLOR_DEPTH)
      throw noDisplay(`The display has ${this.depth}-bit colour, and 24 bits are needed.`);
  }

  atom(name: string): number {
    if (!this.atoms.has(name)) this.atoms.set(name, this.x.XInternAtom(this.display, name, 0));
    return this.atoms.get(name) as number;
  }

  /** Text is stored as UTF-8. Xlib takes 32-bit items as C longs. */
  setProperty(window: number, property: number, type: string, value: string | ArrayLike<number>): void {
    const data = typeof value === "string" ? Buffer.from(value) : BigInt64Array.from(Array.from(value, BigInt));
    const format = typeof value === "string" ? 8 : 32;
    this.x.XChangeProperty(this.display, window, property, this.atom(type), format, REPLACE, data, data.length);
  }

  /** Reads a property and deletes it. Undefined unless it holds text. */
  takeText(window: number, property: number): string | undefined {
    if (!property) return undefined;
    const [type, format, count, rest, data] = Array.from({ length: 5 }, () => Buffer.alloc(8));
    this.x.XGetWindowProperty(this.display, window, property, 0, MOST_WORDS, 1, 0, type, format, count, rest, data);
    const text = format.readInt32LE() === 8 ? cMemory(longAt(data, 0), longAt(count, 0)).toString() : undefined;
    if (longAt(data, 0)) this.x.XFree(longAt(data, 0));
    return text;
  }

  /** The fields are those of the event's structure that follow its window. */
  sendEvent(type: number, window: number, fields: number[]): void {
    const event = new BigInt64Array(24);
    event.set([type, 0, 0, 0, window, ...fields].map(BigInt));
    this.x.XSendEvent(this.display, window, 0, 0, event);
  }
}

/** A C long, XID or Atom in a structure. */
export function longAt(structure: Buffer, offset: number): number {
  return Number(structure.readBigInt64LE(offset));
}

function noDisplay(reason: string): EveMakerError {
  return new EveMakerError("no-display", {
    message: `No window can be opened. ${reason}`,
    hint: 'Without a display, use "evemaker run --screenshot" or "evemaker run --browser".',
  });
}
