// The host's side of classlib/portable/evemaker/screen, where each operation and constant is described.

import type { OutlinedControl } from "./outline.ts";

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export enum DrawMode {
  over,
  xor,
  copy,
}

export enum WindowStyle {
  decorated = 1,
  resizable = 2,
  popup = 4,
  /** Shift, Control and Alt give key events of their own. */
  hearsModifiers = 8,
}

export enum EventType {
  pointerDown = 1,
  pointerUp,
  pointerMoved,
  pointerLeft,
  wheel,
  keyDown,
  keyUp,
  resized,
  closeRequested,
  focusGained,
  focusLost,
  filesDropped,
  outlineWanted,
}

export enum Modifier {
  shift = 1,
  control = 2,
  alt = 4,
}

export interface WindowEvent {
  type: EventType;
  x?: number;
  y?: number;
  detail?: number;
  modifiers?: number;
  key?: string;
}

export function isModifierKey(key: string | undefined): boolean {
  return key === "Shift" || key === "Control" || key === "Alt";
}

export function dropEvent(paths: readonly string[], x: number, y: number): WindowEvent {
  return { type: EventType.filesDropped, x, y, key: paths.join("\0") };
}
export interface LineStyle {
  width: number;
  cap: number;
  join: number;
  miterLimit: number;
  dashes: number[];
}

export type Transform = [a: number, b: number, c: number, d: number, e: number, f: number];

export interface Surface {
  readonly width: number;
  readonly height: number;
  /** Device pixels for each logical one. */
  readonly scale: number;
  /** Only off screen: the texts that a script can find on it. */
  labels?: { text: string; area: Rectangle }[];
  setClip(clip: Rectangle): void;
  clipToPath(outline: Float32Array, evenOdd: boolean): void;
  setTransform(transform: Transform): void;
  setMode(mode: DrawMode): void;
  fillRect(area: Rectangle, argb: number): void;
  fillPath(outline: Float32Array, evenOdd: boolean, argb: number): void;
  strokePath(outline: Float32Array, style: LineStyle, argb: number): void;
  drawText(text: string, font: string, x: number, baseline: number, argb: number): void;
  drawSurface(source: Surface, from: Rectangle, to: Rectangle, opacity: number, smooth: boolean): void;
  /** RGBA, row after row. */
  readPixels(area: Rectangle): Uint8ClampedArray;
  writePixels(area: Rectangle, rgba: Uint8ClampedArray): void;
  /** Copies an area, given in device pixels, from an opaque picture of the whole surface. */
  copyDevicePixels(area: Rectangle, rgb: Int32Array, stride: number): void;
}

/** What a window does that has nothing to do with its pixels. */
export interface WindowControls {
  setVisible(visible: boolean): void;
  setTitle(title: string): void;
  setIcon(icon: Surface): void;
  /** Absent, like the next two, where the system has no such thing. */
  setClassName?(name: string): void;
  acceptDroppedFiles?(accept: boolean): void;
  minimize?(): void;
  /** The answer to `outlineWanted`. */
  setOutline?(controls: readonly OutlinedControl[]): void;
  setBounds(bounds: Rectangle): void;
  bounds(): Rectangle;
  toFront(): void;
  setCursor(name: string): void;
  close(): void;
}

export interface DisplayWindow {
  readonly id: number;
  readonly surface: Surface;
  readonly controls: WindowControls;
  setBounds(bounds: Rectangle): void;
  hold(): void;
  release(): void;
  close(): void;
}

/** What the desktop offers besides windows. */
export interface Desktop {
  /** Device pixels for each logical one. */
  readonly scale: number;
  screenSize(): { width: number; height: number };
  clipboardText(): string | undefined | Promise<string | undefined>;
  setClipboardText(text: string): void;
  beep(): void;
}

export interface Display {
  /** How many events the program has taken and, by its own word, not yet acted on. */
  unfinishedEvents: number;
  createSurface(width: number, height: number): Surface;
  decodeImage(bytes: Uint8Array): Promise<Surface | undefined>;
  addFont(bytes: Uint8Array, bold: boolean): void | Promise<void>;
  /** A name for the font, to give to `measureText` and `drawText`. */
  describeFont(monospaced: boolean, bold: boolean, italic: boolean, size: number): string;
  measureText(font: string, text: string): number;
  /** This and `desktop` throw an EveMakerError where there is no screen. */
  openWindow(width: number, height: number, style: number, owner: DisplayWindow | null): DisplayWindow;
  desktop(): Desktop;
  nextEvent(): Promise<WindowEvent & { windowId: number }>;
}
