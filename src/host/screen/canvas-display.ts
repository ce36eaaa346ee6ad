import { type Display, type DisplayWindow, EventType, type WindowEvent } from "../../vm/host/display.ts";
import { type CanvasKit, selectFont } from "./canvas-kit.ts";
import { CanvasSurface } from "./canvas-surface.ts";
import { CanvasWindow } from "./canvas-window.ts";
import type { WindowSystem } from "./window-system.ts";

type QueuedEvent = WindowEvent & { windowId: number };

// Two families, because Skia mixes up the weights of one whose faces are added one by one.
const familyOf = (bold: boolean): string => (bold ? "EvemakerBold" : "EvemakerRegular");

/** The one painter for every host. It connects to the window system only when a window or the desktop is asked for. */
export class CanvasDisplay implements Display {
  unfinishedEvents = 0;
  private system: WindowSystem | undefined;
  private readonly events: QueuedEvent[] = [];
  private deliver: ((event: QueuedEvent) => void) | undefined;
  private windowCount = 0;
  private ruler: CanvasRenderingContext2D | undefined;
  private rulerFont = "";

  constructor(
    protected readonly kit: CanvasKit,
    private readonly connect: () => WindowSystem,
  ) {}

  /** Whether the program has dealt with every event. */
  get isIdle(): boolean {
    return this.events.length === 0 && this.unfinishedEvents === 0;
  }

  createSurface(width: number, height: number, scale = 1): CanvasSurface {
    return new CanvasSurface(this.kit, width, height, scale);
  }

  async decodeImage(bytes: Uint8Array): Promise<CanvasSurface | undefined> {
    const image = await this.kit.decodeImage(bytes).catch(() => undefined);
    if (!image) return undefined;
    const surface = this.createSurface(image.width, image.height);
    surface.fillWith(image);
    return surface;
  }

  addFont(bytes: Uint8Array, bold: boolean): void | Promise<void> {
    return this.kit.addFont(familyOf(bold), bytes, bold);
  }

  describeFont(monospaced: boolean, bold: boolean, italic: boolean, size: number): string {
    const families = monospaced ? `${this.kit.monospacedFamilies()},${familyOf(bold)}` : familyOf(bold);
    return `${italic ? "italic " : ""}${bold ? "bold " : ""}${Math.max(size, 1)}px ${families}`;
  }

  measureText(font: string, text: string): number {
    this.ruler ??= this.kit.createCanvas(1, 1).getContext("2d") as CanvasRenderingContext2D;
    this.rulerFont = selectFont(this.kit, this.ruler, font, text, this.rulerFont);
    return this.ruler.measureText(text).width;
  }

  openWindow(width: number, height: number, style: number, owner: DisplayWindow | null): CanvasWindow {
    const system = this.desktop();
    const windowId = ++this.windowCount;
    return new CanvasWindow(windowId, system, {
      surface: this.createSurface(Math.max(width, 1), Math.max(height, 1), system.scale),
      style,
      owner: (owner as CanvasWindow | null)?.controls,
      report: (event) => this.post({ ...event, windowId }),
    });
  }

  desktop(): WindowSystem {
    this.system ??= this.connect();
    return this.system;
  }

  nextEvent(): Promise<QueuedEvent> {
    const event = this.events.shift();
    if (event) return Promise.resolve(event);
    return new Promise((resolve) => {
      this.deliver = resolve;
    });
  }

  disconnect(): void {
    this.system?.disconnect();
  }

  private post(event: QueuedEvent): void {
    const { deliver, events } = this;
    this.deliver = undefined;
    // A program that is behind needs only the latest position and size.
    const last = events.at(-1);
    const replacesLast = event.type === EventType.pointerMoved || event.type === EventType.resized;
    if (replacesLast && last?.type === event.type && last.windowId === event.windowId) events.pop();
    if (deliver) deliver(event);
    else events.push(event);
  }
}
