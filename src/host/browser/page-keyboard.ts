import { EventType, Modifier, type WindowEvent } from "../../vm/host/display.ts";

const NAMED_KEY = /^(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow\w+|ContextMenu|F\d\d?)$/;
// Reloading, full screen and the developer's tools stay the browser's.
const BROWSER_KEY = /^F(5|11|12)$/;

export function modifiersOf({ shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent | MouseEvent): number {
  return (shiftKey ? Modifier.shift : 0) | (ctrlKey || metaKey ? Modifier.control : 0) | (altKey ? Modifier.alt : 0);
}

/** Takes keys through an invisible text field, which is how a page gets input methods, dead keys and pasting. */
export class PageKeyboard {
  /** A page learns the system's clipboard only when the user pastes. */
  clipboard: string | undefined;
  private readonly field = document.createElement("textarea");

  constructor(
    parent: HTMLElement,
    private readonly report: (event: WindowEvent) => void,
  ) {
    const { field } = this;
    field.style.cssText = "position:absolute;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none";
    Object.assign(field, { ariaLabel: "Keyboard input for the program", autocapitalize: "off", spellcheck: false });
    field.onkeydown = (event) => this.onKey(EventType.keyDown, event);
    field.onkeyup = (event) => this.onKey(EventType.keyUp, event);
    field.oninput = (event) => (event as InputEvent).isComposing || this.takeText();
    field.addEventListener("compositionend", () => this.takeText());
    field.onpaste = (event) => {
      event.preventDefault();
      this.clipboard = event.clipboardData?.getData("text/plain") || this.clipboard;
    };
    parent.append(field);
  }

  focus(): void {
    this.field.focus({ preventScroll: true });
  }

  remove(): void {
    this.field.remove();
  }

  private onKey(type: EventType, event: KeyboardEvent): void {
    const { key } = event;
    if (event.isComposing || !(NAMED_KEY.test(key) || [...key].length === 1)) return;
    const modifiers = modifiersOf(event) & (event.getModifierState("AltGraph") ? Modifier.shift : ~0);
    if (type === EventType.keyDown && key.toLowerCase() === "v" && modifiers & Modifier.control) {
      // The paste event comes after this one, and has the text.
      setTimeout(() => this.report({ type, key, modifiers }));
      return;
    }
    if (!BROWSER_KEY.test(key)) event.preventDefault();
    this.report({ type, key, modifiers });
  }

  private takeText(): void {
    for (const key of this.field.value) this.report({ type: EventType.keyDown, key: key === "\n" ? "Enter" : key });
    this.field.value = "";
  }
}
