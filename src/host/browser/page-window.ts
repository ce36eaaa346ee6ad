import { dropEvent, EventType, type Rectangle, type Surface, WindowStyle } from "../../vm/host/display.ts";
import type { CanvasSurface } from "../screen/canvas-surface.ts";
import type { SystemWindow, WindowRequest } from "../screen/window-system.ts";
import { storeDroppedFiles } from "./page-drop.ts";
import { modifiersOf } from "./page-keyboard.ts";
import type { PageWindows } from "./page-windows.ts";

export const TITLE_HEIGHT = 28;
const SMALLEST_SIZE = 40;
const PIXELS_PER_NOTCH = 100;

const STYLES = {
  floating: "position:absolute;display:none;box-shadow:0 0 0 1px #0003,0 6px 24px #0004;background:#fff",
  filling: "position:absolute;display:none",
  bar: `position:absolute;left:0;right:0;top:-${TITLE_HEIGHT}px;height:${TITLE_HEIGHT}px;display:flex;align-items:center;gap:6px;padding-left:8px;background:#e5e7eb;color:#111827;box-shadow:0 0 0 1px #0003;border-radius:6px 6px 0 0;font:13px system-ui,sans-serif;user-select:none;touch-action:none`,
  title: "flex:1;overflow:hidden;white-space:nowrap;text-overflow:ellipsis",
  close: `width:${TITLE_HEIGHT + 6}px;height:100%;border:0;background:none;color:inherit;font-size:18px;cursor:pointer`,
  grip: "position:absolute;right:-6px;bottom:-6px;width:12px;height:12px;cursor:nwse-resize;touch-action:none",
  view: "display:block;touch-action:none",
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
  isOpen = true;
  private readonly surface: CanvasSurface;
  // Not the surface's own canvas, which would show a frame that is half drawn.
  private readonly view = styled("canvas", STYLES.view);
  private readonly title = styled("span", STYLES.title);
  private readonly icon = styled("canvas", "width:16px;height:16px;display:none");
  private readonly hasBar: boolean;
  private position = { x: 0, y: 0 };
  private wheelTurn = 0;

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
    this.element.append(this.view);
    if (this.hasBar) this.addTitleBar();
    if (!fillsScreen && request.style & WindowStyle.resizable) this.addGrip();
    this.listenToPointer();
    system.screen.element.append(this.element);
  }

  present(): void {
    const { view, surface } = this;
    if (view.width !== surface.canvas.width || view.height !== surface.canvas.height || !view.style.width) {
      Object.assign(view, { width: surface.canvas.width, height: surface.canvas.height });
      Object.assign(view.style, { width: `${surface.width}px`, height: `${surface.height}px` });
    }
    view.getContext("2d")?.drawImage(surface.canvas, 0, 0);
  }

  setVisible(visible: boolean): void {
    this.element.style.display = visible ? "block" : "none";
    if (visible) this.setBounds(this.bounds());
    this.system.restack(this, visible);
  }

  setTitle(title: string): void {
    this.title.textContent = title;
    this.view.ariaLabel = title;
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
  setBounds({ x, y }: Rectangle): void {
    const { width, height } = this.system.screenSize();
    if (this.fillsScreen) this.report({ type: EventType.resized, x: width, y: height });
    else this.position = { x, y: this.hasBar ? Math.max(y, TITLE_HEIGHT) : y };
    Object.assign(this.element.style, { left: `${this.position.x}px`, top: `${this.position.y}px` });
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

  private async takeDrop(event: DragEvent): Promise<void> {
    event.preventDefault();
    const [x, y] = [Math.floor(event.offsetX), Math.floor(event.offsetY)];
    const paths = await storeDroppedFiles([...(event.dataTransfer?.files ?? [])], this.system.files);
    if (paths.length > 0) this.report(dropEvent(paths, x, y));
  }
  private addTitleBar(): void {
    const bar = styled("div", STYLES.bar);
    const close = Object.assign(styled("button", STYLES.close), { textContent: "×", ariaLabel: "Close" });
    close.onpointerdown = (event) => event.stopPropagation();
    close.onclick = () => {
      this.system.keyboard.focus();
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
      this.grab(handle, down);
      handle.onpointermove = ({ clientX, clientY }) =>
        move(start, Math.round(clientX - down.clientX), Math.round(clientY - down.clientY));
    };
    handle.onlostpointercapture = () => {
      handle.onpointermove = null;
    };
  }

  private grab(target: HTMLElement, event: PointerEvent): void {
    // Without this the browser would take the focus away from the keyboard's field.
    event.preventDefault();
    target.setPointerCapture(event.pointerId);
    this.toFront();
    if (event.pointerType !== "touch") this.system.keyboard.focus();
  }

  private listenToPointer(): void {
    const { view } = this;
    const send = (type: EventType, event: MouseEvent, detail = event.button + 1): void =>
      this.report({
        type,
        x: Math.floor(event.offsetX),
        y: Math.floor(event.offsetY),
        detail,
        modifiers: modifiersOf(event),
      });
    view.onpointerdown = (event) => {
      this.grab(view, event);
      send(EventType.pointerDown, event);
    };
    view.onpointerup = (event) => send(EventType.pointerUp, event);
    view.onpointermove = (event) => send(EventType.pointerMoved, event, 0);
    view.onpointerleave = (event) => send(EventType.pointerLeft, event, 0);
    view.oncontextmenu = (event) => event.preventDefault();
    view.onwheel = (event) => {
      event.preventDefault();
      this.wheelTurn +=
        event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / PIXELS_PER_NOTCH : Math.sign(event.deltaY);
      const notches = Math.trunc(this.wheelTurn);
      this.wheelTurn -= notches;
      if (notches !== 0) send(EventType.wheel, event, notches);
    };
  }
}
