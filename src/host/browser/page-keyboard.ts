import { EventType, isModifierKey, Modifier, type Rectangle, type WindowEvent } from "../../vm/host/display.ts";

const NAMED_KEY = /^(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow\w+|ContextMenu|F\d\d?)$/;
// Reloading, full screen and the developer's tools stay the browser's. With Control, so do its tabs, its address, finding and zooming.
const BROWSER_KEY = /^F(5|11|12)$/;
const BROWSER_SHORTCUT = /^([rlftwn+=0_-]|Tab|Page(Up|Down))$/i;
const FIELD_HEIGHT = 26;
const SHOWN = { opacity: "1", background: "#fff", color: "#000", boxShadow: "0 1px 6px #0008" };
const HIDDEN = { opacity: "0" };

export function modifiersOf({ shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent | MouseEvent): number {
  return (shiftKey ? Modifier.shift : 0) | (ctrlKey || metaKey ? Modifier.control : 0) | (altKey ? Modifier.alt : 0);
}

export interface KeyTarget {
  report(event: WindowEvent): void;
  /** Returns whether this Tab leaves the program. */
  takeTab(isBackwards: boolean): boolean;
}

/** Takes keys through an invisible text field, which is how a page gets input methods, dead keys and pasting. */
export class PageKeyboard {
  /** What was last pasted or copied, for when the browser will not show the system's clipboard. */
  clipboard: string | undefined;
  /** Whether the program is acting on a paste, whose text is known already. */
  isPasting = false;
  private readonly field = document.createElement("textarea");
  private followsEscape = false;

  constructor(
    parent: HTMLElement,
    private readonly target: KeyTarget,
  ) {
    const { field } = this;
    // A phone zooms in on a field whose text is smaller than 16 pixels.
    field.style.cssText =
      "position:absolute;z-index:2147483647;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none;box-sizing:border-box;margin:0;padding:0 2px;border:0;outline:0;resize:none;overflow:hidden;font:16px sans-serif";
    Object.assign(field, {
      ariaLabel: "Keyboard input for the program",
      autocapitalize: "off",
      autocomplete: "off",
      spellcheck: false,
      inputMode: "none",
    });
    field.onkeydown = (event) => this.onKey(EventType.keyDown, event);
    field.onkeyup = (event) => this.onKey(EventType.keyUp, event);
    field.oninput = (event) => (event as InputEvent).isComposing || this.takeText();
    // A phone's keyboard names no keys.
    field.onbeforeinput = ({ inputType, isComposing }) => {
      if (inputType === "deleteContentBackward" && !isComposing)
        target.report({ type: EventType.keyDown, key: "Backspace" });
    };
    field.addEventListener("compositionstart", () => Object.assign(field.style, SHOWN));
    field.addEventListener("compositionend", () => this.takeText());
    field.onpaste = (event) => {
      event.preventDefault();
      this.clipboard = event.clipboardData?.getData("text/plain") || this.clipboard;
    };
    parent.append(field);
  }

  get hasFocus(): boolean {
    return (this.field.getRootNode() as Document | ShadowRoot).activeElement === this.field;
  }

  focus(): void {
    this.field.focus({ preventScroll: true });
  }

  /** A phone shows its keyboard only for a field that gets the focus during a tap. */
  focusByTouch(takesText: boolean): void {
    const inputMode = takesText ? "text" : "none";
    if (takesText || inputMode !== this.field.inputMode) this.field.blur();
    this.field.inputMode = inputMode;
    this.focus();
  }

  /** Lays the field against the control that has the focus. Text that is being composed shows there, and hides none. */
  follow({ x, y, width }: Rectangle, element: HTMLElement): void {
    const top = y < FIELD_HEIGHT ? y + FIELD_HEIGHT : y - FIELD_HEIGHT;
    Object.assign(this.field.style, {
      left: `${x}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${FIELD_HEIGHT}px`,
    });
    this.field.setAttribute("aria-activedescendant", element.id);
  }

  /** Gives the program what has been composed so far. */
  takeText(): void {
    const { field, target } = this;
    for (const key of field.value) target.report({ type: EventType.keyDown, key: key === "\n" ? "Enter" : key });
    if (field.value !== "") field.value = "";
    Object.assign(field.style, HIDDEN);
  }

  remove(): void {
    this.field.remove();
  }

  private onKey(type: EventType, event: KeyboardEvent): void {
    const { key } = event;
    if (isModifierKey(key)) this.target.report({ type, key, modifiers: modifiersOf(event) });
    const isCharacter = [...key].length === 1;
    if (event.isComposing || !(isCharacter || NAMED_KEY.test(key))) return;
    // AltGr, and Option on a Mac, type characters. Alt with a letter or a digit is a hot key.
    const isTyped =
      event.getModifierState("AltGraph") || (event.altKey && !event.ctrlKey && isCharacter && !/[a-z\d]/i.test(key));
    const modifiers = modifiersOf(event) & (isTyped ? Modifier.shift : ~0);
    const report = (): void => this.target.report({ type, key, modifiers });
    if (modifiers & Modifier.control && BROWSER_SHORTCUT.test(key)) return;
    if (type === EventType.keyUp) report();
    else this.onKeyDown(event, modifiers, report);
  }

  private onKeyDown(event: KeyboardEvent, modifiers: number, report: () => void): void {
    const { key } = event;
    this.isPasting = key.toLowerCase() === "v" && (modifiers & Modifier.control) !== 0;
    // The paste event comes after this one, and has the text.
    if (this.isPasting) {
      setTimeout(report);
      return;
    }
    // Escape and then Tab leave even a control that takes Tab for itself.
    const leaves = key === "Tab" && (this.target.takeTab(event.shiftKey) || this.followsEscape);
    this.followsEscape = key === "Escape";
    if (!leaves && !BROWSER_KEY.test(key)) event.preventDefault();
    report();
  }
}
