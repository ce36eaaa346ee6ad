import { dropEvent, EventType, type Rectangle, type Surface, WindowStyle } from "../../../vm/host/display.ts";
import { intersection, isEmpty, scaled } from "../../screen/geometry.ts";
import type { SystemWindow, WindowRequest } from "../../screen/window-system.ts";
import { cMemory } from "../c-library.ts";
import { toBgra } from "./pixels.ts";
import { BASE_DPI, type Win32 } from "./win32.ts";
import { Win32Input } from "./win32-input.ts";
import type { Win32System } from "./win32-system.ts";

export const WINDOW_CLASS = "EvemakerWindow";

enum Message {
  size = 0x05,
  setFocus = 0x07,
  killFocus = 0x08,
  paint = 0x0f,
  close = 0x10,
  eraseBackground = 0x14,
  setCursor = 0x20,
  mouseActivate = 0x21,
  setIcon = 0x80,
  dropFiles = 0x233,
  dpiChanged = 0x2e0,
}

const WS_POPUP = 0x80000000;
// A caption, a system menu and a minimise box; and a sizing border with a maximise box.
const WS_TITLED = 0x00ca0000;
const WS_SIZABLE = 0x00050000;
// Topmost, a tool window, and never activated.
const WS_EX_POPUP = 0x08000088;
const SW_SHOW = 5;
const SW_MINIMIZE = 6;
const SW_SHOWNOACTIVATE = 4;
const SWP_NOZORDER_NOACTIVATE = 0x14;
const HTCLIENT = 1;
const MA_NOACTIVATE = 3;
const SIZE_MINIMIZED = 1;
const IDC_ARROW = 32512;

const CURSORS = new Map(
  Object.entries({
    text: 32513,
    wait: 32514,
    crosshair: 32515,
    "ew-resize": 32644,
    "ns-resize": 32645,
    move: 32646,
    "not-allowed": 32648,
    pointer: 32649,
  }),
);

export class Win32Window implements SystemWindow {
  readonly id: number;
  private readonly api: Win32;
  private readonly input: Win32Input;
  private readonly style: number;
  private readonly isPopup: boolean;
  private readonly owner: Win32Window | undefined;
  private cursor: number;

  constructor(
    private readonly system: Win32System,
    private readonly request: WindowRequest,
  ) {
    const { api, instance } = system;
    const { style, owner, surface, report } = request;
    this.api = api;
    this.isPopup = (style & WindowStyle.popup) !== 0;
    this.style =
      style & WindowStyle.decorated ? WS_TITLED | (style & WindowStyle.resizable ? WS_SIZABLE : 0) : WS_POPUP | 0;
    this.owner = owner as Win32Window | undefined;
    const { x, y, width, height } = this.outerBounds(surface.bounds);
    this.id = api.CreateWindowExW(
      this.isPopup ? WS_EX_POPUP : 0,
      WINDOW_CLASS,
      "",
      this.style,
      x,
      y,
      width,
      height,
      this.owner?.id ?? 0,
      0,
      instance,
      0,
    );
    this.input = new Win32Input(api, this.id, surface, report);
    this.cursor = api.LoadCursorW(0, IDC_ARROW);
    this.followDpi(api.GetDpiForWindow(this.id));
  }

  /** That of its monitor. */
  private get scale(): number {
    return this.request.surface.scale;
  }

  present(area: Rectangle): void {
    const context = this.api.GetDC(this.id);
    this.putPixels(context, scaled(area, this.scale));
    this.api.ReleaseDC(this.id, context);
  }

  setVisible(visible: boolean): void {
    this.api.ShowWindow(this.id, !visible ? 0 : this.isPopup ? SW_SHOWNOACTIVATE : SW_SHOW);
  }

  setTitle(title: string): void {
    this.api.SetWindowTextW(this.id, title);
  }

  setIcon(icon: Surface): void {
    const { width, height } = icon;
    if (width * height === 0) return;
    const pixels = toBgra(icon.readPixels({ x: 0, y: 0, width, height }));
    const handle = this.api.CreateIcon(
      this.system.instance,
      width,
      height,
      1,
      32,
      Buffer.alloc(pixels.byteLength),
      pixels,
    );
    for (const size of [0, 1]) this.api.SendMessageW(this.id, Message.setIcon, size, handle);
  }

  acceptDroppedFiles(accept: boolean): void {
    this.api.DragAcceptFiles(this.id, accept ? 1 : 0);
  }

  minimize(): void {
    this.api.ShowWindow(this.id, SW_MINIMIZE);
  }
  setBounds(bounds: Rectangle): void {
    const { x, y, width, height } = this.outerBounds(bounds);
    this.api.SetWindowPos(this.id, 0, x, y, width, height, SWP_NOZORDER_NOACTIVATE);
  }

  bounds(): Rectangle {
    const [x, y] = this.origin();
    const anchor = this.anchor();
    return {
      ...this.request.surface.bounds,
      x: anchor.logical.x + Math.round((x - anchor.device[0]) / anchor.scale),
      y: anchor.logical.y + Math.round((y - anchor.device[1]) / anchor.scale),
    };
  }

  toFront(): void {
    if (!this.isPopup) this.api.SetForegroundWindow(this.id);
  }

  setCursor(name: string): void {
    this.cursor = this.api.LoadCursorW(0, CURSORS.get(name) ?? IDC_ARROW);
    this.api.SetCursor(this.cursor);
  }

  close(): void {
    this.system.windows.delete(this.id);
    this.api.DestroyWindow(this.id);
  }

  /** The window procedure's result, or undefined to leave the message to Windows. */
  handle(message: number, wParam: number | bigint, lParam: number | bigint): number | undefined {
    const { report } = this.request;
    const { scale } = this;
    const [w, l] = [wParam, lParam].map((parameter) => Number(BigInt.asIntN(32, BigInt(parameter))));
    switch (message) {
      case Message.size:
        if (w !== SIZE_MINIMIZED)
          report({ type: EventType.resized, x: Math.round((l & 0xffff) / scale), y: Math.round((l >>> 16) / scale) });
        return 0;
      case Message.setFocus:
      case Message.killFocus:
        report({ type: message === Message.setFocus ? EventType.focusGained : EventType.focusLost });
        return 0;
      case Message.paint:
        this.paint();
        return 0;
      case Message.dpiChanged: {
        const suggested = cMemory(lParam, 16);
        this.followDpi(w & 0xffff, { x: suggested.readInt32LE(0), y: suggested.readInt32LE(4) });
        return 0;
      }
      case Message.close:
        report({ type: EventType.closeRequested });
        return 0;
      case Message.dropFiles:
        this.takeDrop(wParam);
        return 0;
      case Message.eraseBackground:
        return 1;
      case Message.setCursor:
        if ((l & 0xffff) !== HTCLIENT) return undefined;
        this.api.SetCursor(this.cursor);
        return 1;
      case Message.mouseActivate:
        return this.isPopup ? MA_NOACTIVATE : undefined;
      default:
        return this.input.handle(message, w, l) ? 0 : undefined;
    }
  }

  private takeDrop(drop: number | bigint): void {
    const { api, scale } = this;
    const paths = Array.from({ length: api.DragQueryFileW(drop, -1, null, 0) }, (_, index) => {
      const length = api.DragQueryFileW(drop, index, null, 0);
      const name = Buffer.alloc(2 * (length + 1));
      api.DragQueryFileW(drop, index, name, length + 1);
      return name.toString("utf16le", 0, 2 * length);
    });
    const place = new Int32Array(2);
    api.DragQueryPoint(drop, place);
    api.DragFinish(drop);
    this.request.report(dropEvent(paths, Math.floor(place[0] / scale), Math.floor(place[1] / scale)));
  }
  /** The window keeps its logical size. `corner` is where its frame goes. */
  private followDpi(dpi: number, corner?: { x: number; y: number }): void {
    const scale = Math.max(dpi / BASE_DPI, 1);
    if (scale === this.scale) return;
    this.request.rescale(scale);
    const { x, y, width, height } = { ...this.outerBounds(this.bounds()), ...corner };
    this.api.SetWindowPos(this.id, 0, x, y, width, height, SWP_NOZORDER_NOACTIVATE);
    this.present(this.request.surface.bounds);
  }

  private origin(): Int32Array {
    const origin = new Int32Array(2);
    this.api.ClientToScreen(this.id, origin);
    return origin;
  }

  /** Monitors differ in scale, so a menu is placed from its owner's corner, and other windows from the desktop's. */
  private anchor(): { logical: { x: number; y: number }; device: ArrayLike<number>; scale: number } {
    const { owner, system } = this;
    if (!owner || !system.windows.has(owner.id))
      return { logical: { x: 0, y: 0 }, device: [0, 0], scale: system.scale };
    return { logical: owner.bounds(), device: owner.origin(), scale: owner.scale };
  }

  // PAINTSTRUCT has the rectangle to paint at offset 12.
  private paint(): void {
    const structure = new Int32Array(18);
    const context = this.api.BeginPaint(this.id, structure);
    const [x, y, right, bottom] = structure.subarray(3, 7);
    this.putPixels(context, { x, y, width: right - x, height: bottom - y });
    this.api.EndPaint(this.id, structure);
  }

  private putPixels(context: number, wanted: Rectangle): void {
    const { surface } = this.request;
    const area = intersection(wanted, { x: 0, y: 0, width: surface.canvas.width, height: surface.canvas.height });
    if (isEmpty(area)) return;
    const { x, y, width, height } = area;
    // BITMAPINFOHEADER: a negative height puts the top row first; one plane of 32 bits.
    const header = Int32Array.of(40, width, -height, (32 << 16) | 1, 0, 0, 0, 0, 0, 0);
    this.api.SetDIBitsToDevice(
      context,
      x,
      y,
      width,
      height,
      0,
      0,
      0,
      height,
      toBgra(surface.devicePixels(area)),
      header,
      0,
    );
  }

  /** With the frame, and never so high or so far left that the title bar is out of reach. */
  private outerBounds(inside: Rectangle): Rectangle {
    const { logical, device, scale } = this.anchor();
    const x = device[0] + Math.round((inside.x - logical.x) * scale);
    const y = device[1] + Math.round((inside.y - logical.y) * scale);
    const { width, height } = this.request.surface.canvas;
    const edges = Int32Array.of(x, y, x + width, y + height);
    // The first call comes before there is a window.
    const dpi = this.id ? this.api.GetDpiForWindow(this.id) : Math.round(this.scale * BASE_DPI);
    this.api.AdjustWindowRectExForDpi(edges, this.style, 0, 0, dpi);
    const [left, top, right, bottom] = edges;
    return {
      x: x >= 0 ? Math.max(left, 0) : left,
      y: y >= 0 ? Math.max(top, 0) : top,
      width: right - left,
      height: bottom - top,
    };
  }
}
