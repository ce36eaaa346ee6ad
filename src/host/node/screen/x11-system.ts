import type { WindowRequest, WindowSystem } from "../../screen/window-system.ts";
import { loadAddon } from "../addons.ts";
import { X11Clipboard } from "./x11-clipboard.ts";
import { X11Window, XEvent } from "./x11-window.ts";
import { longAt, XConnection } from "./xlib.ts";

const EVENT_SIZE = 192;
const MAPPING_NOTIFY = 34;
const BASE_DPI = 96;

/** Windows on an X server. It sleeps on the connection's socket, so an idle program costs nothing. */
export class X11System implements WindowSystem {
  readonly scale: number;
  readonly connection = new XConnection();
  readonly windows = new Map<number, X11Window>();
  private openedInputMethod: number | undefined;
  private readonly clipboard = new X11Clipboard(this.connection);
  private readonly watcher: { close(): void };
  private pumpIsDue = false;
  private connected = true;

  constructor() {
    const { x, display } = this.connection;
    const dpi = /^Xft\.dpi:\s*([\d.]+)/m.exec(`${x.XResourceManagerString(display)}`)?.[1];
    this.scale = Number(process.env.GDK_SCALE) || Math.max(Number(dpi ?? BASE_DPI) / BASE_DPI, 1);
    this.watcher = loadAddon("koffi").node.poll(x.XConnectionNumber(display), { readable: true }, () => this.pump());
  }

  /** Call after any request: it has to be sent, and Xlib may have read events off the socket meanwhile. */
  flush(): void {
    if (this.pumpIsDue) return;
    this.pumpIsDue = true;
    setImmediate(() => this.pump());
  }

  /** Sends every request, and handles the events that the server has raised for them. */
  catchUp(): void {
    this.connection.x.XSync(this.connection.display, 0);
    this.pump();
  }

  /** Opening it reads the locale's compose table, which is too slow to do before the first frame. */
  get inputMethod(): number {
    this.openedInputMethod ??= this.connection.x.XOpenIM(this.connection.display, null, null, null);
    return this.openedInputMethod;
  }

  get isConnected(): boolean {
    return this.connected;
  }

  open(request: WindowRequest): X11Window {
    const window = new X11Window(this, request);
    this.windows.set(window.id, window);
    return window;
  }

  screenSize(): { width: number; height: number } {
    const { x, display, screen } = this.connection;
    const [width, height] = [x.XDisplayWidth, x.XDisplayHeight].map((size) =>
      Math.floor(size(display, screen) / this.scale),
    );
    return { width, height };
  }

  clipboardText(): Promise<string | undefined> {
    this.flush();
    return this.clipboard.read();
  }

  setClipboardText(text: string): void {
    this.flush();
    this.clipboard.write(text);
  }

  beep(): void {
    this.flush();
    this.connection.x.XBell(this.connection.display, 0);
  }

  disconnect(): void {
    this.connected = false;
    this.watcher.close();
    this.connection.x.XCloseDisplay(this.connection.display);
  }

  private pump(): void {
    this.pumpIsDue = false;
    const { x, display } = this.connection;
    const event = Buffer.alloc(EVENT_SIZE);
    while (this.connected && x.XPending(display) > 0) {
      x.XNextEvent(display, event);
      // Every XEvent starts: int type, long serial, int send_event, Display*, Window.
      const type = event.readInt32LE(0);
      if (type === XEvent.keyPress) this.windows.get(longAt(event, 32))?.prepareForKeys();
      if (x.XFilterEvent(event, 0)) continue;
      if (type === MAPPING_NOTIFY) x.XRefreshKeyboardMapping(event);
      else if (!this.clipboard.handle(type, event)) this.windows.get(longAt(event, 32))?.handle(type, event);
    }
  }
}
