import type { WindowRequest, WindowSystem } from "../../screen/window-system.ts";
import { loadAddon } from "../addons.ts";
import { cCallback, cMemory } from "../c-library.ts";
import { BASE_DPI, openWin32 } from "./win32.ts";
import { WINDOW_CLASS, Win32Window } from "./win32-window.ts";

const LOGPIXELSX = 88;
const SPI_GETWORKAREA = 0x30;
const PM_REMOVE = 1;
const CF_UNICODETEXT = 13;
const GMEM_MOVEABLE = 2;
// Node's event loop cannot wait on a message queue, so it is polled: often while the user is active, seldom after.
const ACTIVE_POLL_MS = 4;
const IDLE_POLL_MS = 40;
const ACTIVE_FOR_MS = 2000;

/** Windows of the Windows desktop. */
export class Win32System implements WindowSystem {
  readonly scale: number;
  readonly api = openWin32();
  readonly windows = new Map<number, Win32Window>();
  readonly instance = this.api.GetModuleHandleW(null);
  private readonly className = Buffer.from(`${WINDOW_CLASS}\0`, "utf16le");
  private readonly message = Buffer.alloc(48);
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastMessageAt = performance.now();

  constructor() {
    const { api } = this;
    api.SetProcessDPIAware();
    const screen = api.GetDC(0);
    this.scale = Math.max(api.GetDeviceCaps(screen, LOGPIXELSX) / BASE_DPI, 1);
    api.ReleaseDC(0, screen);
    this.registerClass();
    this.pump();
  }

  open(request: WindowRequest): Win32Window {
    const window = new Win32Window(this, request);
    this.windows.set(window.id, window);
    return window;
  }

  screenSize(): { width: number; height: number } {
    const area = new Int32Array(4);
    this.api.SystemParametersInfoW(SPI_GETWORKAREA, 0, area, 0);
    return {
      width: Math.floor((area[2] - area[0]) / this.scale),
      height: Math.floor((area[3] - area[1]) / this.scale),
    };
  }

  clipboardText(): string | undefined {
    const { api } = this;
    if (!api.OpenClipboard(0)) return undefined;
    const block = api.GetClipboardData(CF_UNICODETEXT);
    const text = block ? cMemory(api.GlobalLock(block), api.GlobalSize(block)).toString("utf16le") : undefined;
    if (block) api.GlobalUnlock(block);
    api.CloseClipboard();
    return text?.split("\0", 1)[0].replaceAll("\r\n", "\n");
  }

  setClipboardText(text: string): void {
    const { api } = this;
    if (!api.OpenClipboard(this.windows.keys().next().value ?? 0)) return;
    const bytes = Buffer.from(`${text.replace(/\r?\n/g, "\r\n")}\0`, "utf16le");
    const block = api.GlobalAlloc(GMEM_MOVEABLE, bytes.length);
    bytes.copy(cMemory(api.GlobalLock(block), bytes.length));
    api.GlobalUnlock(block);
    api.EmptyClipboard();
    api.SetClipboardData(CF_UNICODETEXT, block);
    api.CloseClipboard();
  }

  beep(): void {
    this.api.MessageBeep(0);
  }

  disconnect(): void {
    clearTimeout(this.timer);
    for (const window of this.windows.values()) window.close();
  }

  // WNDCLASSEXW: size at 0, procedure at 8, instance at 24, icon at 32, class name at 64.
  private registerClass(): void {
    const { api } = this;
    const procedure = cCallback(
      "hhihh",
      (window, message, w, l) =>
        this.windows.get(window)?.handle(message, w, l) ?? api.DefWindowProcW(window, message, w, l),
    );
    const icon = api.ExtractIconW(this.instance, process.execPath, 0);
    const windowClass = Buffer.alloc(80);
    windowClass.writeInt32LE(windowClass.length, 0);
    windowClass.writeBigInt64LE(procedure, 8);
    windowClass.writeBigInt64LE(BigInt(this.instance), 24);
    windowClass.writeBigInt64LE(BigInt(icon > 1 ? icon : 0), 32);
    windowClass.writeBigInt64LE(loadAddon("koffi").address(this.className), 64);
    api.RegisterClassExW(windowClass);
  }

  private pump(): void {
    const { api, message } = this;
    while (api.PeekMessageW(message, 0, 0, 0, PM_REMOVE)) {
      this.lastMessageAt = performance.now();
      api.TranslateMessage(message);
      api.DispatchMessageW(message);
    }
    const isActive = performance.now() - this.lastMessageAt < ACTIVE_FOR_MS;
    this.timer = setTimeout(() => this.pump(), isActive ? ACTIVE_POLL_MS : IDLE_POLL_MS);
  }
}
