import { EveMakerError } from "../../../diagnostics/error.ts";
import { CanvasDisplay } from "../../screen/canvas-display.ts";
import type { WindowSystem } from "../../screen/window-system.ts";
import { createSkiaKit } from "./skia.ts";
import { Win32System } from "./win32-system.ts";
import { X11System } from "./x11-system.ts";

/** Windows on the user's desktop. */
export function createDesktopDisplay(): CanvasDisplay {
  return new CanvasDisplay(createSkiaKit(), connect);
}

function connect(): WindowSystem {
  if (process.platform === "win32") return new Win32System();
  if (process.platform !== "darwin") return new X11System();
  throw new EveMakerError("no-display", {
    message: "Windows cannot be opened on macOS.",
    hint: 'Use "evemaker run --browser" or "evemaker run --vm java".',
  });
}
