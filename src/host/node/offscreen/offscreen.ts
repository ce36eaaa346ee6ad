import { EventType, type Rectangle, WindowStyle } from "../../../vm/host/display.ts";
import { CanvasDisplay } from "../../screen/canvas-display.ts";
import { intersection, isEmpty, union } from "../../screen/geometry.ts";
import type { SystemWindow, WindowRequest, WindowSystem } from "../../screen/window-system.ts";
import { createSkiaKit } from "../screen/skia.ts";
import { covers, type Label, LabelledSurface } from "./labelled-surface.ts";

const SCREEN = { width: 1280, height: 1024 };
const DESKTOP_COLOR = 0xff6b7280;
const EDGE_COLOR = 0x60101828;
const SHADOW_COLOR = 0x09101828;
const SHADOW_DEPTH = 9;

/** A desktop that nobody sees. Icons, cursors and sounds have nowhere to go. */
export class OffscreenDesktop implements WindowSystem {
  readonly scale = 1;
  /** The visible windows, from back to front. */
  shown: OffscreenWindow[] = [];
  private focused: OffscreenWindow | undefined;
  private clipboard: string | undefined;

  get frontWindow(): OffscreenWindow | undefined {
    return this.focused ?? this.shown.at(-1);
  }

  /** What a screenshot shows. */
  get extent(): Rectangle {
    return this.shown.map((window) => window.bounds()).reduce(union);
  }

  /** The texts that no window hides, in reading order, placed on the screen. */
  get labels(): Label[] {
    const labels = this.shown.flatMap((window, index) => {
      const bounds = window.bounds();
      return window.surface.labels
        .map(({ text, area }) => ({
          text,
          area: intersection({ ...area, x: area.x + bounds.x, y: area.y + bounds.y }, bounds),
        }))
        .filter(
          ({ area }) => !isEmpty(area) && !this.shown.slice(index + 1).some((above) => covers(above.bounds(), area)),
        );
    });
    return labels.sort((a, b) => (Math.abs(a.area.y - b.area.y) > 4 ? a.area.y - b.area.y : a.area.x - b.area.x));
  }

  open(request: WindowRequest): OffscreenWindow {
    return new OffscreenWindow(this, request);
  }

  /** Puts a window in front, or hides it, and moves the focus as a window manager would. */
  restack(window: OffscreenWindow, visible: boolean): void {
    const others = this.shown.filter((each) => each !== window);
    const all = visible ? [...others, window] : others;
    this.shown = [...all.filter(({ isPopup }) => !isPopup), ...all.filter(({ isPopup }) => isPopup)];
    const front = this.shown.findLast(({ isPopup }) => !isPopup);
    if (front === this.focused) return;
    this.focused?.report({ type: EventType.focusLost });
    this.focused = front;
    front?.report({ type: EventType.focusGained });
  }

  screenSize(): { width: number; height: number } {
    return SCREEN;
  }

  clipboardText(): string | undefined {
    return this.clipboard;
  }

  setClipboardText(text: string): void {
    this.clipboard = text;
  }

  beep(): void {}

  disconnect(): void {
    this.shown = [];
  }
}

export class OffscreenWindow implements SystemWindow {
  readonly surface: LabelledSurface;
  readonly report: WindowRequest["report"];
  readonly isPopup: boolean;
  title = "";
  private position = { x: 0, y: 0 };

  constructor(
    private readonly desktop: OffscreenDesktop,
    request: WindowRequest,
  ) {
    this.surface = request.surface as LabelledSurface;
    this.report = request.report;
    this.isPopup = (request.style & WindowStyle.popup) !== 0;
  }

  setVisible(visible: boolean): void {
    this.desktop.restack(this, visible);
  }

  setTitle(title: string): void {
    this.title = title;
  }

  setBounds({ x, y }: Rectangle): void {
    this.position = { x, y };
  }

  bounds(): Rectangle {
    return { ...this.surface.bounds, ...this.position };
  }

  toFront(): void {
    this.setVisible(this.desktop.shown.includes(this));
  }

  close(): void {
    this.setVisible(false);
  }

  present(): void {}

  setIcon(): void {}

  setCursor(): void {}
}

export class OffscreenDisplay extends CanvasDisplay {
  constructor(readonly screen = new OffscreenDesktop()) {
    super(createSkiaKit(), () => screen);
  }

  override createSurface(width: number, height: number): LabelledSurface {
    return new LabelledSurface(this.kit, width, height);
  }

  /** A PNG of the visible windows, as they lie on the desktop. */
  screenshot(): Uint8Array {
    const { extent, shown } = this.screen;
    const picture = this.createSurface(extent.width, extent.height);
    picture.fillRect(picture.bounds, DESKTOP_COLOR);
    for (const window of shown) {
      const { x, y, width, height } = window.bounds();
      const grown = (by: number, drop = 0): Rectangle => ({
        x: x - extent.x - by,
        y: y - extent.y - by + drop,
        width: width + 2 * by,
        height: height + 2 * by,
      });
      // In place of the frame that a real desktop would give the window.
      for (let by = 1; by <= SHADOW_DEPTH; by++) picture.fillRect(grown(by, SHADOW_DEPTH / 3), SHADOW_COLOR);
      picture.fillRect(grown(1), EDGE_COLOR);
      picture.drawSurface(window.surface, window.surface.bounds, grown(0), 1, false);
    }
    return (picture.canvas as unknown as { toBuffer(type: string): Uint8Array }).toBuffer("image/png");
  }
}
