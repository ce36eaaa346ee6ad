import { EventType, Modifier, type WindowEvent } from "../../../vm/host/display.ts";
import type { Win32 } from "./win32.ts";

enum Message {
  keyDown = 0x100,
  keyUp = 0x101,
  character = 0x102,
  systemKeyDown = 0x104,
  systemKeyUp = 0x105,
  systemCharacter = 0x106,
  mouseMove = 0x200,
  mouseWheel = 0x20a,
  mouseLeave = 0x2a3,
}

/** By message: the button, negated for a release. */
const BUTTONS: Record<number, number | undefined> = { 513: 1, 514: -1, 516: 3, 517: -3, 519: 2, 520: -2 };

/** By virtual-key code. */
const KEY_NAMES = new Map<number, string>([
  [0x08, "Backspace"],
  [0x09, "Tab"],
  [0x0d, "Enter"],
  [0x10, "Shift"],
  [0x11, "Control"],
  [0x12, "Alt"],
  [0x1b, "Escape"],
  [0x2d, "Insert"],
  [0x2e, "Delete"],
  [0x5d, "ContextMenu"],
  ...["PageUp", "PageDown", "End", "Home", "ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"].map(
    (name, index): [number, string] => [0x21 + index, name],
  ),
  ...Array.from({ length: 12 }, (_, index): [number, string] => [0x70 + index, `F${index + 1}`]),
]);

const WHEEL_NOTCH = 120;
const ANY_BUTTON_DOWN = 0x13;
const TO_CHARACTER = 2;
const TRACK_LEAVE = 2;

/** Turns one window's keyboard and mouse messages into events. */
export class Win32Input {
  private highSurrogate = "";
  private wheelTurn = 0;
  private tracksLeaving = false;

  constructor(
    private readonly api: Win32,
    private readonly window: number,
    private readonly surface: { readonly scale: number },
    private readonly report: (event: WindowEvent) => void,
  ) {}

  /** Takes the low 32 bits of the parameters. Returns whether Windows need do no more with the message. */
  handle(message: number, w: number, l: number): boolean {
    if (message >= Message.keyDown && message <= Message.systemCharacter) return this.handleKey(message, w);
    const { api, window } = this;
    const point = Int32Array.of((l << 16) >> 16, l >> 16);
    const button = BUTTONS[message];
    if (button) {
      if (button > 0) api.SetCapture(window);
      else if (!(w & ANY_BUTTON_DOWN)) api.ReleaseCapture();
      this.reportPointer(button > 0 ? EventType.pointerDown : EventType.pointerUp, point, Math.abs(button));
    } else if (message === Message.mouseMove) {
      if (!this.tracksLeaving)
        api.TrackMouseEvent(BigInt64Array.of(24n | (BigInt(TRACK_LEAVE) << 32n), BigInt(window), 0n));
      this.tracksLeaving = true;
      this.reportPointer(EventType.pointerMoved, point, 0);
    } else if (message === Message.mouseWheel) {
      api.ScreenToClient(window, point);
      this.wheelTurn -= w >> 16;
      const notches = Math.trunc(this.wheelTurn / WHEEL_NOTCH);
      this.wheelTurn -= notches * WHEEL_NOTCH;
      if (notches !== 0) this.reportPointer(EventType.wheel, point, notches);
    } else if (message === Message.mouseLeave) {
      this.tracksLeaving = false;
      this.report({ type: EventType.pointerLeft });
    } else {
      return false;
    }
    return true;
  }

  private handleKey(message: number, code: number): boolean {
    const modifiers = this.modifiers();
    if (message === Message.character || message === Message.systemCharacter) {
      const key = this.highSurrogate + String.fromCharCode(code);
      this.highSurrogate = code >> 10 === 0x36 ? key : "";
      // AltGr arrives as Control with Alt, and Control with a character has been reported on its key.
      const isAltGr = (modifiers & Modifier.control) !== 0 && (modifiers & Modifier.alt) !== 0;
      const isText =
        code >= 0x20 && code !== 0x7f && !this.highSurrogate && (isAltGr || !(modifiers & Modifier.control));
      if (isText)
        this.report({ type: EventType.keyDown, key, modifiers: isAltGr ? modifiers & Modifier.shift : modifiers });
      return message === Message.character || code !== 0x20;
    }
    const isUp = message === Message.keyUp || message === Message.systemKeyUp;
    if (!isUp && message !== Message.keyDown && message !== Message.systemKeyDown) return false;
    const givesNoCharacter = isUp || (modifiers & (Modifier.control | Modifier.alt)) === Modifier.control;
    const character = givesNoCharacter ? this.api.MapVirtualKeyW(code, TO_CHARACTER) & 0xffff : 0;
    const key = KEY_NAMES.get(code) ?? (character >= 0x20 ? String.fromCharCode(character).toLowerCase() : undefined);
    if (key) this.report({ type: isUp ? EventType.keyUp : EventType.keyDown, key, modifiers });
    // Alt+F4 must still close the window.
    return key !== "F4";
  }

  private reportPointer(type: EventType, [x, y]: Int32Array, detail: number): void {
    this.report({
      type,
      x: Math.floor(x / this.surface.scale),
      y: Math.floor(y / this.surface.scale),
      detail,
      modifiers: this.modifiers(),
    });
  }

  private modifiers(): number {
    const held = (key: number, modifier: Modifier): number => (this.api.GetKeyState(key) & 0x8000 ? modifier : 0);
    return held(0x10, Modifier.shift) | held(0x11, Modifier.control) | held(0x12, Modifier.alt);
  }
}
