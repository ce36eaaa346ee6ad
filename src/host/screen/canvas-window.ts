import {
  type DisplayWindow,
  EventType,
  isModifierKey,
  type Rectangle,
  type WindowEvent,
  WindowStyle,
} from "../../vm/host/display.ts";
import type { CanvasSurface } from "./canvas-surface.ts";
import { intersection, isEmpty, union } from "./geometry.ts";
import type { SystemWindow, WindowRequest, WindowSystem } from "./window-system.ts";

/** Ties a surface to a window of the system: keeps their sizes equal, and shows changes in batches. */
export class CanvasWindow implements DisplayWindow {
  readonly surface: CanvasSurface;
  readonly controls: SystemWindow;
  private changed: Rectangle | undefined;
  private holds = 0;
  private presentIsDue = false;
  private closed = false;

  constructor(
    readonly id: number,
    system: WindowSystem,
    request: Omit<WindowRequest, "rescale">,
  ) {
    this.surface = request.surface;
    const report = (event: WindowEvent): void => {
      if (isModifierKey(event.key) && !(request.style & WindowStyle.hearsModifiers)) return;
      if (event.type !== EventType.resized || this.resize(event.x ?? 0, event.y ?? 0)) request.report(event);
    };
    const rescale = (scale: number): void => {
      this.surface.rescale(scale);
      request.report({ type: EventType.resized, x: this.surface.width, y: this.surface.height });
    };
    this.controls = system.open({ ...request, report, rescale });
    this.surface.onChange = (area) => {
      this.changed = this.changed ? union(this.changed, area) : area;
      this.presentSoon();
    };
  }

  setBounds(wanted: Rectangle): void {
    const bounds = { ...wanted, width: Math.max(wanted.width, 1), height: Math.max(wanted.height, 1) };
    this.resize(bounds.width, bounds.height);
    this.controls.setBounds(bounds);
  }

  hold(): void {
    this.holds++;
  }

  release(): void {
    this.holds = Math.max(this.holds - 1, 0);
    this.presentSoon();
  }

  close(): void {
    this.closed = true;
    this.controls.close();
  }

  private resize(width: number, height: number): boolean {
    if (width < 1 || height < 1 || (width === this.surface.width && height === this.surface.height)) return false;
    this.surface.resize(width, height);
    return true;
  }

  private presentSoon(): void {
    if (this.presentIsDue || this.holds > 0 || !this.changed) return;
    this.presentIsDue = true;
    setTimeout(() => {
      this.presentIsDue = false;
      if (this.closed || this.holds > 0 || !this.changed) return;
      const area = intersection(this.changed, this.surface.bounds);
      this.changed = undefined;
      if (!isEmpty(area)) this.controls.present(area);
    });
  }
}
