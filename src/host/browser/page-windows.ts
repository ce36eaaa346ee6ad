import { EventType, WindowStyle } from "../../vm/host/display.ts";
import type { FileSystem } from "../../vm/host/files.ts";
import type { WindowRequest, WindowSystem } from "../screen/window-system.ts";
import { PageKeyboard } from "./page-keyboard.ts";
import { PageWindow, TITLE_HEIGHT } from "./page-window.ts";

/** Where a program's windows go. */
export interface PageScreen {
  /** Positioned, so that windows can be placed absolutely in it. For `frames` it covers the viewport. */
  element: HTMLElement;
  /** `frames`: any number of movable windows. Otherwise the first window fills the element, and the rest lie on it. */
  display: "frames" | "frame" | "embedded";
  /** When its size changes, the screen's may too. */
  holder: Element;
  /** The room that there is now. */
  size(): { width: number; height: number };
  /** Whether the program has the page to itself. */
  isAlone: boolean;
  /** Without the visitor asking for it. */
  mayTakeFocus(): boolean;
  onWindowShown(): void;
}

const BEEP = { hertz: 880, seconds: 0.08 };

/** Windows as elements of a page. */
export class PageWindows implements WindowSystem {
  readonly scale = Math.max(devicePixelRatio, 1);
  readonly keyboard: PageKeyboard;
  private readonly windows = new Set<PageWindow>();
  /** The visible windows that can have the focus, from back to front. */
  private stack: PageWindow[] = [];
  private layer = 0;
  /** The library reads back what it has just copied. */
  private isCopying = false;
  private readonly fitWindows = (): void => {
    for (const window of this.windows) window.fit();
  };
  // Not at once, since a change of size within the observer counts as an error.
  private readonly resizing = new ResizeObserver(() => requestAnimationFrame(this.fitWindows));

  constructor(
    readonly screen: PageScreen,
    readonly files: FileSystem,
  ) {
    this.keyboard = new PageKeyboard(screen.element, {
      report: (event) => this.stack.at(-1)?.report(event),
      takeTab: (isBackwards) => this.stack.at(-1)?.outline.takeTab(isBackwards) ?? true,
    });
    this.resizing.observe(screen.holder);
    addEventListener("resize", this.fitWindows);
  }

  open(request: WindowRequest): PageWindow {
    const isTaken = [...this.windows].some((window) => window.fillsScreen && window.isOpen);
    const fillsScreen = this.screen.display !== "frames" && !isTaken && (request.style & WindowStyle.decorated) !== 0;
    const window = new PageWindow(this, request, fillsScreen);
    this.windows.add(window);
    return window;
  }

  /** Puts a window in front, or takes it away, and moves the focus with it. */
  restack(window: PageWindow, visible: boolean): void {
    if (!window.isOpen) this.windows.delete(window);
    if (visible) this.raise(window);
    if (visible) this.screen.onWindowShown();
    if (window.isPopup) return;
    const before = this.stack.at(-1);
    const owned = visible ? this.stack.filter((each) => each.owner === window) : [];
    this.stack = [
      ...this.stack.filter((each) => each !== window && !owned.includes(each)),
      ...(visible ? [window] : []),
      ...owned,
    ];
    for (const each of owned) this.raise(each);
    const front = this.stack.at(-1);
    if (front === before) return;
    before?.report({ type: EventType.focusLost });
    front?.report({ type: EventType.focusGained });
    // A window that a dialog blocks has no controls to offer.
    for (const each of [before, front]) each?.askForOutline();
    if (front && this.screen.mayTakeFocus()) this.keyboard.focus();
  }

  screenSize(): { width: number; height: number } {
    const { width, height } = this.screen.size();
    return { width, height: height - (this.screen.display === "frames" ? TITLE_HEIGHT : 0) };
  }

  isInFront(window: PageWindow): boolean {
    return this.stack.at(-1) === window;
  }

  async clipboardText(): Promise<string | undefined> {
    const { keyboard } = this;
    // The browser may ask the visitor, so it is asked only for what the visitor has just done.
    if (keyboard.isPasting || this.isCopying || !navigator.userActivation?.isActive) return keyboard.clipboard;
    const text = await navigator.clipboard?.readText().catch(() => undefined);
    return text || keyboard.clipboard;
  }

  setClipboardText(text: string): void {
    this.keyboard.clipboard = text;
    this.isCopying = true;
    setTimeout(() => {
      this.isCopying = false;
    });
    // A page may be refused, and the text then stays within the program.
    navigator.clipboard?.writeText(text).catch(() => undefined);
  }

  beep(): void {
    const audio = new AudioContext();
    const tone = new OscillatorNode(audio, { frequency: BEEP.hertz });
    tone.connect(new GainNode(audio, { gain: 0.1 })).connect(audio.destination);
    tone.onended = () => void audio.close();
    tone.start();
    tone.stop(BEEP.seconds);
  }

  disconnect(): void {
    for (const window of this.windows) window.close();
    this.keyboard.remove();
    this.resizing.disconnect();
    removeEventListener("resize", this.fitWindows);
  }

  private raise(window: PageWindow): void {
    if (!window.fillsScreen) window.element.style.zIndex = `${++this.layer}`;
  }
}
