import { dropEvent, EventType, type Rectangle, type Surface, WindowStyle } from "../../vm/host/display.ts";
import type { OutlinedControl } from "../../vm/host/outline.ts";
import type { CanvasSurface } from "../screen/canvas-surface.ts";
import type { SystemWindow, WindowRequest } from "../screen/window-system.ts";
import { storeDroppedFiles } from "./page-drop.ts";
import { PageOutline } from "./page-outline.ts";
import { listenToPointer } from "./page-pointer.ts";
import type { PageWindows } from "./page-windows.ts";

export const TITLE_HEIGHT = 28;
const SMALLEST_SIZE = 40;
/** How much of a window that is dragged aside stays in sight. */
const LEAST_IN_SIGHT = 60;
const OUTLINE_DELAY_MS = 80;

const STYLES = {
  floating: "position:absolute;display:none;box-shadow:0 0 0 1px #0003,0 6px 24px #0004;background:#fff",
  filling: "position:absolute;display:none",
  bar: `position:absolute;left:0;right:0;top:-${TITLE_HEIGHT}px;height:${TITLE_HEIGHT}px;display:flex;align-items:center;gap:6px;padding-left:8px;background:#e5e7eb;color:#111827;box-shadow:0 0 0 1px #0003;border-radius:6px 6px 0 0;font:13px system-ui,sans-serif;user-select:none;touch-action:none`,
  title: "flex:1;overflow:hidden;white-space:nowrap;text-overflow:ellipsis",
  close: `width:${TITLE_HEIGHT + 6}px;height:100%;border:0;background:none;color:inherit;font-size:18px;cursor:pointer`,
  grip: "position:absolute;right:-6px;bottom:-6px;width:12px;height:12px;cursor:nwse-resize;touch-action:none",
  view: "display:block;touch-action:pinch-zoom",
};

function styled<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, style: string): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.style.cssText = style;
  return element;
}

/** One window: a canvas that shows the surface, with a title bar unless it fills the screen or has none. */
export class PageWindow implements SystemWindow {
  readonly element: HTMLElement;
  readonly report: WindowRequest["report"];
  readonly owner: SystemWindow | undefined;
  readonly isPopup: boolean;
  readonly outline = new PageOutline((x, y) => {
    for (const type of [EventType.pointerDown, EventType.pointerUp]) this.report({ type, x, y, detail: 1 });
  });
  isOpen = true;
  private readonly surface: CanvasSurface;
  // Not the surface's own canvas, which would show a frame that is half drawn.
  private readonly view = styled("canvas", STYLES.view);
  private readonly title = styled("span", STYLES.title);
  private readonly icon = styled("canvas", "width:16px;height:16px;display:none");
  private readonly hasBar: boolean;
  private position = { x: 0, y: 0 };
  private outlineTimer: ReturnType<typeof setTimeout> | undefined;
  /** The size that it had before the screen became too small for it. */
  private wantedSize: { width: number; height: number } | undefined;

  constructor(
    private readonly system: PageWindows,
    request: WindowRequest,
    readonly fillsScreen: boolean,
  ) {
    ({ surface: this.surface, report: this.report, owner: this.owner } = request);
    this.isPopup = (request.style & WindowStyle.popup) !== 0;
    this.hasBar = !fillsScreen && (request.style & WindowStyle.decorated) !== 0;
    this.element = styled("div", fillsScreen ? STYLES.filling : STYLES.floating);
    this.element.className = "eve-window";
    this.element.append(this.view, this.outline.element);
    this.view.ariaHidden = "true";
    this.element.role = "group";
    if (this.hasBar) this.addTitleBar();
    if (!fillsScreen && request.style & WindowStyle.resizable) this.addGrip();
    listenToPointer(this.view, {
      report: this.report,
      controlsAt: (x, y) => this.outline.controlsAt(x, y),
      activate: () => this.activate(),
      tapped: (takesText) => system.keyboard.focusByTouch(takesText),
      takesWheel: () => system.screen.isAlone || system.keyboard.hasFocus,
    });
    system.screen.element.append(this.element);
  }

  present(): void {
    const { view, surface } = this;
    if (view.width !== surface.canvas.width || view.height !== surface.canvas.height || !view.style.width) {
      Object.assign(view, { width: surface.canvas.width, height: surface.canvas.height });
      Object.assign(view.style, { width: `${surface.width}px`, height: `${surface.height}px` });
    }
    view.getContext("2d")?.drawImage(surface.canvas, 0, 0);
    this.askForOutline();
  }

  askForOutline(): void {
    this.outlineTimer ??= setTimeout(() => {
      this.outlineTimer = undefined;
      if (this.isOpen) this.report({ type: EventType.outlineWanted });
    }, OUTLINE_DELAY_MS);
  }

  setOutline(controls: readonly OutlinedControl[]): void {
    this.outline.show(controls);
    const { focused } = this.outline;
    if (!focused || !this.system.isInFront(this)) return;
    const { control, element } = focused;
    this.system.keyboard.follow(
      { ...control, x: this.position.x + control.x, y: this.position.y + control.y },
      element,
    );
  }

  /** Brings all of it into the screen, and gives it its size back once there is room. */
  fit(): void {
    if (this.element.style.display === "none") return;
    const room = this.system.screenSize();
    const { x, y, ...size } = this.bounds();
    const wanted = this.fillsScreen ? room : (this.wantedSize ?? size);
    const [width, height] = [Math.min(wanted.width, room.width), Math.min(wanted.height, room.height)];
    this.wantedSize = width < wanted.width || height < wanted.height ? wanted : undefined;
    if (width !== size.width || height !== size.height) this.report({ type: EventType.resized, x: width, y: height });
    const lowest = room.height - height + (this.system.screen.display === "frames" ? TITLE_HEIGHT : 0);
    this.moveTo(Math.max(Math.min(x, room.width - width), 0), Math.max(Math.min(y, lowest), 0));
  }

  setVisible(visible: boolean): void {
    this.element.style.display = visible ? "block" : "none";
    if (visible) this.setBounds(this.bounds());
    if (visible) this.fit();
    this.system.restack(this, visible);
  }

  setTitle(title: string): void {
    this.title.textContent = title;
    this.element.ariaLabel = title;
  }

  setIcon(icon: Surface): void {
    const { canvas } = icon as CanvasSurface;
    Object.assign(this.icon, { width: canvas.width, height: canvas.height }).style.display = "block";
    this.icon.getContext("2d")?.drawImage(canvas, 0, 0);
  }

  acceptDroppedFiles(accept: boolean): void {
    this.view.ondragover = accept ? (event) => event.preventDefault() : null;
    this.view.ondrop = accept ? (event) => this.takeDrop(event) : null;
  }

  setBounds({ x, y, width }: Rectangle): void {
    const room = this.system.screenSize();
    if (this.fillsScreen) this.report({ type: EventType.resized, x: room.width, y: room.height });
    const left = Math.max(Math.min(x, room.width - LEAST_IN_SIGHT), Math.min(LEAST_IN_SIGHT - width, 0));
    this.moveTo(left, Math.min(y, room.height));
    this.present();
  }

  bounds(): Rectangle {
    return { ...this.surface.bounds, ...this.position };
  }

  toFront(): void {
    if (this.element.style.display !== "none") this.system.restack(this, true);
  }

  setCursor(name: string): void {
    this.view.style.cursor = name;
  }

  close(): void {
    this.isOpen = false;
    this.element.remove();
    this.system.restack(this, false);
  }

  private moveTo(x: number, y: number): void {
    if (!this.fillsScreen) this.position = { x, y: this.hasBar ? Math.max(y, TITLE_HEIGHT) : y };
    Object.assign(this.element.style, { left: `${this.position.x}px`, top: `${this.position.y}px` });
  }

  private activate(): void {
    const { keyboard } = this.system;
    // Before the press takes the focus from the control that the text is for.
    keyboard.takeText();
    keyboard.isPasting = false;
    this.toFront();
    keyboard.focus();
  }

  private async takeDrop(event: DragEvent): Promise<void> {
    event.preventDefault();
    const [x, y] = [Math.floor(event.offsetX), Math.floor(event.offsetY)];
    const paths = await storeDroppedFiles([...(event.dataTransfer?.files ?? [])], this.system.files);
    if (paths.length > 0) this.report(dropEvent(paths, x, y));
  }

  private addTitleBar(): void {
    const bar = styled("div", STYLES.bar);
    const close = Object.assign(styled("button", STYLES.close), {
      textContent: "×",
      ariaLabel: "Close",
      type: "button",
    });
    close.onpointerdown = (event) => event.stopPropagation();
    close.onclick = () => {
      this.activate();
      this.report({ type: EventType.closeRequested });
    };
    bar.append(this.icon, this.title, close);
    this.element.append(bar);
    this.onDrag(bar, (start, dx, dy) => this.setBounds({ ...start, x: start.x + dx, y: start.y + dy }));
  }

  private addGrip(): void {
    const grip = this.element.appendChild(styled("div", STYLES.grip));
    this.onDrag(grip, ({ width, height }, dx, dy) =>
      this.report({
        type: EventType.resized,
        x: Math.max(width + dx, SMALLEST_SIZE),
        y: Math.max(height + dy, SMALLEST_SIZE),
      }),
    );
  }

  private onDrag(handle: HTMLElement, move: (start: Rectangle, dx: number, dy: number) => void): void {
    handle.onpointerdown = (down) => {
      const start = this.bounds();
      // Without this the browser would take the focus away from the keyboard's field.
      down.preventDefault();
      handle.setPointerCapture(down.pointerId);
      this.activate();
      handle.onpointermove = ({ clientX, clientY }) =>
        move(start, Math.round(clientX - down.clientX), Math.round(clientY - down.clientY));
    };
    handle.onlostpointercapture = () => {
      handle.onpointermove = null;
    };
  }
}
