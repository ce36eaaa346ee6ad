// What stands around a program: its screen, its console, its notices and its files.

import type { PageScreen } from "../../src/host/browser/page-windows.ts";
import type { ScreenSettings } from "../../src/targets/payload/page-settings.ts";
import { create, sizeText } from "./elements.ts";
import { DOCK_HEIGHT, ELEMENT_STYLES, PAGE_STYLES } from "./styles.ts";

const PARTS = ["progress", "frame", "output", "input", "status", "files"];
const FRAME_HEADER_HEIGHT = 64;

export class View {
  readonly screen = create("div", { id: "screen" });
  readonly output = create("pre", { id: "output", role: "log" });
  readonly input = create("form", { id: "input", hidden: true });
  readonly files = create("details", { id: "files" });
  private readonly progress = create("progress", { id: "progress", ariaLabel: "Loading" });
  private readonly status = create("p", { id: "status", role: "status" });
  private readonly notices = create("div", { id: "notices", role: "alert" });

  /** In a document it is the whole page, and in a shadow root it is an element of someone else's. */
  constructor(private readonly root: Document | ShadowRoot) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(root === document ? PAGE_STYLES : ELEMENT_STYLES);
    root.adoptedStyleSheets = root === document ? [...root.adoptedStyleSheets, sheet] : [sheet];
    const frame = create("div", { id: "frame" }, create("header", {}, document.title), this.screen);
    const dock = create("div", { id: "dock" }, this.notices, this.files);
    const parts = [this.progress, frame, this.output, this.input, this.status, dock];
    for (const part of [this.screen, this.output, this.status, this.files]) part.part.add(part.id);
    // The page's owner says where a part goes, by an element with its id.
    const places = PARTS.map((id) => root.getElementById(id));
    const first = places.find((place) => place !== null);
    parts.forEach((part, index) => {
      const later = places.slice(index).find((place) => place !== null);
      if (later) later.before(part);
      else (first?.parentNode ?? (root === document ? document.body : root)).append(part);
    });
    for (const place of places) place?.remove();
  }

  /** Without a total, it shows only that something is going on. */
  showProgress(text: string, done?: number, total?: number): void {
    if (done === undefined || !total) this.progress.removeAttribute("value");
    else Object.assign(this.progress, { max: total, value: done });
    this.progress.hidden = false;
    this.status.ariaBusy = "true";
    this.status.textContent = done && total ? `${text} ${sizeText(done)} of ${sizeText(total)}` : text;
  }

  endProgress(): void {
    if (!this.progress.hidden) this.showStatus("", false);
  }

  showStatus(text: string, hasFailed: boolean): void {
    this.progress.hidden = true;
    Object.assign(this.status, { textContent: text, className: hasFailed ? "failed" : "", ariaBusy: null });
  }

  /** It stays until it is removed. */
  addNotice(...content: (Node | string)[]): HTMLElement {
    return this.notices.appendChild(create("p", {}, ...content));
  }

  /** Never from what the visitor is using, and in someone else's page only from another part of the program. */
  mayTakeFocus(): boolean {
    const active = this.root.activeElement;
    if (window !== top && !document.hasFocus()) return false;
    if (active === null || active === document.body) return this.root === document;
    return (
      this.screen.contains(active) ||
      (this.root !== document && !this.files.contains(active)) ||
      this.input.contains(active)
    );
  }

  prepareScreen({ display: asked, width, height }: ScreenSettings): PageScreen {
    const { root, screen: element } = this;
    const isOwnPage = root === document;
    const display = asked === "frame" && !isOwnPage ? "embedded" : asked;
    element.dataset.display = display;
    const holder = root instanceof ShadowRoot ? root.host : (element.parentElement as HTMLElement);
    const size = (): { width: number; height: number } => {
      const viewport = { width: document.documentElement.clientWidth, height: innerHeight - DOCK_HEIGHT };
      if (display === "frames" && isOwnPage) return viewport;
      const room = display === "frame" ? viewport.width : holder.clientWidth || width;
      const fitted = {
        width: display === "frames" ? room : Math.min(width, room),
        height: display === "frame" ? Math.min(height, viewport.height - FRAME_HEADER_HEIGHT) : height,
      };
      Object.assign(element.style, { width: `${fitted.width}px`, height: `${fitted.height}px` });
      return fitted;
    };
    size();
    return {
      element,
      holder,
      display,
      size,
      isAlone: isOwnPage && window === top,
      mayTakeFocus: () => this.mayTakeFocus(),
      onWindowShown: () => this.endProgress(),
    };
  }
}
