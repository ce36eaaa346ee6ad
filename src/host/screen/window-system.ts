import type { Desktop, Rectangle, WindowControls, WindowEvent } from "../../vm/host/display.ts";
import type { CanvasSurface } from "./canvas-surface.ts";

export interface WindowRequest {
  surface: CanvasSurface;
  /** `WindowStyle` flags. */
  style: number;
  owner: SystemWindow | undefined;
  /** Takes events in logical pixels. A `resized` event that changes nothing is dropped. */
  report(event: WindowEvent): void;
  /** Gives the surface another number of device pixels for each logical one, and has the program draw it again. */
  rescale(scale: number): void;
}

export interface SystemWindow extends WindowControls {
  /** Shows an area of the surface, given in logical pixels. */
  present(area: Rectangle): void;
}

/** Where windows appear: X11, Windows, a page, or nowhere. */
export interface WindowSystem extends Desktop {
  open(request: WindowRequest): SystemWindow;
  /** Closes every window and lets go of the event loop. */
  disconnect(): void;
}
