import { type CFunction, openCLibrary } from "../c-library.ts";

/** At this many dots per inch, a logical pixel is one of the device. */
export const BASE_DPI = 96;

const USER32 = {
  RegisterClassExW: "ip",
  CreateWindowExW: "hiwwiiiiihhhh",
  DestroyWindow: "ih",
  DefWindowProcW: "hhihh",
  PeekMessageW: "iphiii",
  TranslateMessage: "ip",
  DispatchMessageW: "hp",
  SendMessageW: "hhihh",
  ShowWindow: "ihi",
  SetWindowPos: "ihhiiiii",
  SetWindowTextW: "ihw",
  SetForegroundWindow: "ih",
  AdjustWindowRectExForDpi: "ipiiii",
  GetDpiForWindow: "ih",
  ClientToScreen: "ihp",
  ScreenToClient: "ihp",
  GetDC: "hh",
  ReleaseDC: "ihh",
  BeginPaint: "hhp",
  EndPaint: "ihp",
  SetCapture: "hh",
  ReleaseCapture: "i",
  TrackMouseEvent: "ip",
  GetKeyState: "ii",
  MapVirtualKeyW: "iii",
  LoadCursorW: "hhh",
  SetCursor: "hh",
  CreateIcon: "hhiiiipp",
  SetProcessDPIAware: "i",
  SystemParametersInfoW: "iiipi",
  MessageBeep: "ii",
  OpenClipboard: "ih",
  CloseClipboard: "i",
  EmptyClipboard: "i",
  GetClipboardData: "hi",
  SetClipboardData: "hih",
};
const GDI32 = { SetDIBitsToDevice: "ihiiiiiiiippi", GetDeviceCaps: "ihi" };
const KERNEL32 = { GetModuleHandleW: "hw", GlobalAlloc: "hih", GlobalLock: "hh", GlobalUnlock: "ih", GlobalSize: "hh" };
const SHELL32 = {
  ExtractIconW: "hhwi",
  DragAcceptFiles: "vhi",
  DragQueryFileW: "ihipi",
  DragQueryPoint: "ihp",
  DragFinish: "vh",
};

export type Win32 = Record<keyof (typeof USER32 & typeof GDI32 & typeof KERNEL32 & typeof SHELL32), CFunction>;

export function openWin32(): Win32 {
  const libraries = [
    openCLibrary("user32.dll", USER32),
    openCLibrary("gdi32.dll", GDI32),
    openCLibrary("kernel32.dll", KERNEL32),
    openCLibrary("shell32.dll", SHELL32),
  ];
  return Object.assign({}, ...libraries);
}
