import { dropEvent, EventType, type Rectangle, type Surface, WindowStyle } from "../../../vm/host/display.ts";
import { intersection, isEmpty, scaled } from "../../screen/geometry.ts";
import type { SystemWindow, WindowRequest } from "../../screen/window-system.ts";
import { toBgra } from "./pixels.ts";
import { X11DropTarget } from "./x11-drop.ts";
import { keysOf, modifiersOf } from "./x11-keys.ts";
import type { X11System } from "./x11-system.ts";
import { longAt, type XConnection } from "./xlib.ts";

export enum XEvent {
  keyPress = 2,
  keyRelease = 3,
  buttonPress = 4,
  buttonRelease = 5,
  motion = 6,
  leave = 8,
  focusIn = 9,
  focusOut = 10,
  expose = 12,
  map = 19,
  configure = 22,
  selectionNotify = 31,
  clientMessage = 33,
}

// Keys, buttons, leaving, motion, exposure, structure and focus.
const EVENT_MASK = 0b1111 | (1 << 5) | (1 << 6) | (1 << 15) | (1 << 17) | (1 << 21);
// CWBitGravity, CWOverrideRedirect and CWEventMask.
const ATTRIBUTE_MASK = (1 << 4) | (1 << 9) | (1 << 11);
const INPUT_STYLE_NOTHING = 0x408;
const Z_PIXMAP = 2;
const REVERT_TO_PARENT = 2;
const NOTIFY_POINTER = 5;

/** Glyphs of the standard cursor font. */
const CURSORS = new Map(
  Object.entries({
    text: 152,
    wait: 150,
    pointer: 60,
    crosshair: 34,
    move: 52,
    "not-allowed": 0,
    "ew-resize": 108,
    "ns-resize": 116,
  }),
);

export class X11Window implements SystemWindow {
  readonly id: number;
  private inputContext = 0;
  private readonly cursors = new Map<number, number>();
  private isMapped = false;
  private dropTarget: X11DropTarget | undefined;

  constructor(
    private readonly system: X11System,
    private readonly request: WindowRequest,
  ) {
    const { connection } = system;
    const { x, display } = connection;
    const { surface, style, owner } = request;
    // XSetWindowAttributes: bit_gravity at 32, event_mask at 72, override_redirect at 88.
    const attributes = Buffer.alloc(112);
    attributes.writeInt32LE(1, 32);
    attributes.writeInt32LE(EVENT_MASK, 72);
    attributes.writeInt32LE(style & WindowStyle.popup ? 1 : 0, 88);
    const { width, height } = surface.canvas;
    this.id = x.XCreateWindow(display, connection.root, 0, 0, width, height, 0, 0, 1, 0, ATTRIBUTE_MASK, attributes);
    this.setProperty("WM_PROTOCOLS", "ATOM", [connection.atom("WM_DELETE_WINDOW")]);
    this.setProperty("_NET_WM_PID", "CARDINAL", [process.pid]);
    if (!(style & WindowStyle.decorated)) this.setProperty("_MOTIF_WM_HINTS", "_MOTIF_WM_HINTS", [2, 0, 0, 0, 0]);
    if (owner) x.XSetTransientForHint(display, this.id, (owner as X11Window).id);
  }

  prepareForKeys(): void {
    const { inputMethod, connection } = this.system;
    if (this.inputContext || !inputMethod) return;
    const settings = ["str", "inputStyle", "long", INPUT_STYLE_NOTHING, "str", "clientWindow", "long", this.id];
    this.inputContext = connection.x.XCreateIC(inputMethod, ...settings, "void *", null);
    if (this.inputContext) connection.x.XSetICFocus(this.inputContext);
  }

  /** For making requests. */
  private get server(): XConnection {
    this.system.flush();
    return this.system.connection;
  }

  present(area: Rectangle): void {
    if (this.system.isConnected) this.putPixels(scaled(area, this.system.scale));
  }

  setVisible(visible: boolean): void {
    const { x, display, screen } = this.server;
    if (visible) x.XMapRaised(display, this.id);
    else x.XWithdrawWindow(display, this.id, screen);
    this.isMapped &&= visible;
    // The program may be busy for a while before the next turn, with its window still unseen.
    if (visible) this.system.catchUp();
  }

  setTitle(title: string): void {
    this.setProperty("WM_NAME", "UTF8_STRING", title);
    this.setProperty("_NET_WM_NAME", "UTF8_STRING", title);
  }

  setIcon(icon: Surface): void {
    const { width, height } = icon;
    if (width * height === 0) return;
    this.setProperty("_NET_WM_ICON", "CARDINAL", [
      width,
      height,
      ...toBgra(icon.readPixels({ x: 0, y: 0, width, height })),
    ]);
  }

  setClassName(name: string): void {
    this.setProperty("WM_CLASS", "STRING", `${name}\0${name}\0`);
  }

  acceptDroppedFiles(accept: boolean): void {
    this.dropTarget ??= new X11DropTarget(this.server, this.id, (paths, x, y) => {
      const [corner, { scale }] = [this.bounds(), this.system];
      this.request.report(dropEvent(paths, Math.floor(x / scale) - corner.x, Math.floor(y / scale) - corner.y));
    });
    this.dropTarget.setEnabled(accept);
    this.system.flush();
  }

  minimize(): void {
    const { x, display, screen } = this.server;
    x.XIconifyWindow(display, this.id, screen);
  }
  setBounds(bounds: Rectangle): void {
    const { x, display } = this.server;
    const { width, height } = this.request.surface.canvas;
    const { x: left, y: top } = scaled(bounds, this.system.scale);
    // WM_SIZE_HINTS (ICCCM 4.1.2.3). Static gravity makes the position that of the inside.
    const flags = 1 | 2 | 512 | (this.request.style & WindowStyle.resizable ? 0 : 16 | 32);
    const hints = [flags, left, top, width, height, width, height, width, height, 0, 0, 0, 0, 0, 0, 0, 0, 10];
    this.setProperty("WM_NORMAL_HINTS", "WM_SIZE_HINTS", hints);
    x.XMoveResizeWindow(display, this.id, left, top, width, height);
  }

  bounds(): Rectangle {
    const { x, display, root } = this.server;
    const [left, top] = [new Int32Array(1), new Int32Array(1)];
    x.XTranslateCoordinates(display, this.id, root, 0, 0, left, top, Buffer.alloc(8));
    const { scale } = this.system;
    return { ...this.request.surface.bounds, x: Math.round(left[0] / scale), y: Math.round(top[0] / scale) };
  }

  toFront(): void {
    const { x, display } = this.server;
    x.XRaiseWindow(display, this.id);
    this.takeFocus();
  }

  setCursor(name: string): void {
    const { x, display } = this.server;
    const glyph = CURSORS.get(name);
    if (glyph !== undefined && !this.cursors.has(glyph)) this.cursors.set(glyph, x.XCreateFontCursor(display, glyph));
    x.XDefineCursor(display, this.id, this.cursors.get(glyph ?? -1) ?? 0);
  }

  close(): void {
    const { x, display } = this.server;
    this.system.windows.delete(this.id);
    if (this.inputContext) x.XDestroyIC(this.inputContext);
    x.XDestroyWindow(display, this.id);
    (this.request.owner as X11Window | undefined)?.takeFocus();
  }

  /** The offsets are those of Xlib's event structures on a 64-bit machine. */
  handle(type: number, event: Buffer): void {
    const { report } = this.request;
    const { connection, scale } = this.system;
    const int = (offset: number): number => event.readInt32LE(offset);
    const place = { x: Math.floor(int(64) / scale), y: Math.floor(int(68) / scale), modifiers: modifiersOf(int(80)) };
    switch (type) {
      case XEvent.keyPress:
      case XEvent.keyRelease: {
        const isDown = type === XEvent.keyPress;
        const keys = keysOf(connection.x, event, isDown ? this.inputContext : 0);
        for (const key of keys) report({ ...place, type: isDown ? EventType.keyDown : EventType.keyUp, key });
        break;
      }
      case XEvent.buttonPress:
      case XEvent.buttonRelease: {
        const isDown = type === XEvent.buttonPress;
        const button = int(84);
        if (button <= 3)
          report({ ...place, type: isDown ? EventType.pointerDown : EventType.pointerUp, detail: button });
        else if (button <= 5 && isDown) report({ ...place, type: EventType.wheel, detail: button === 4 ? -1 : 1 });
        break;
      }
      case XEvent.motion:
        report({ ...place, type: EventType.pointerMoved });
        break;
      case XEvent.leave:
        if (int(80) === 0) report({ type: EventType.pointerLeft });
        break;
      case XEvent.focusIn:
      case XEvent.focusOut:
        // Grabs, as by a window manager's shortcut, move no focus.
        if (int(40) === 1 || int(40) === 2 || int(44) === NOTIFY_POINTER) break;
        if (type === XEvent.focusIn && this.inputContext) connection.x.XSetICFocus(this.inputContext);
        report({ type: type === XEvent.focusIn ? EventType.focusGained : EventType.focusLost });
        break;
      case XEvent.expose:
        this.putPixels({ x: int(40), y: int(44), width: int(48), height: int(52) });
        break;
      case XEvent.map:
        this.isMapped = true;
        this.takeFocus();
        break;
      case XEvent.configure:
        report({ type: EventType.resized, x: Math.round(int(56) / scale), y: Math.round(int(60) / scale) });
        break;
      case XEvent.selectionNotify:
        this.dropTarget?.receive(longAt(event, 56));
        break;
      case XEvent.clientMessage:
        if (longAt(event, 40) !== connection.atom("WM_PROTOCOLS")) this.dropTarget?.handleMessage(event);
        else if (longAt(event, 56) === connection.atom("WM_DELETE_WINDOW")) report({ type: EventType.closeRequested });
    }
  }

  private takeFocus(): void {
    const { x, display } = this.server;
    if (this.isMapped && !(this.request.style & WindowStyle.popup))
      x.XSetInputFocus(display, this.id, REVERT_TO_PARENT, 0);
  }

  private putPixels(wanted: Rectangle): void {
    const { surface } = this.request;
    const area = intersection(wanted, { x: 0, y: 0, width: surface.canvas.width, height: surface.canvas.height });
    if (!this.isMapped || isEmpty(area)) return;
    const { x, display, screen, depth } = this.server;
    const { width, height } = area;
    const pixels = toBgra(surface.devicePixels(area));
    const image = x.XCreateImage(
      display,
      x.XDefaultVisual(display, screen),
      depth,
      Z_PIXMAP,
      0,
      pixels,
      width,
      height,
      32,
      0,
    );
    x.XPutImage(display, this.id, x.XDefaultGC(display, screen), image, 0, 0, area.x, area.y, width, height);
    x.XFree(image);
    // The image only points at the pixels, so they are used once more to keep them from being collected before now.
    pixels.fill(0, 0, 1);
  }

  private setProperty(name: string, type: string, value: string | number[]): void {
    const { server } = this;
    server.setProperty(this.id, server.atom(name), type, value);
  }
}
