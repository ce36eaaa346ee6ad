// What a window holds, for a host that shows it only as pixels. `eve.ui.ControlOutline` makes it.

import type { Rectangle } from "./display.ts";

export enum ControlFlag {
  focused = 1,
  tabStop = 2,
  disabled = 4,
  /** Checked or selected. */
  chosen = 8,
  scrolls = 16,
  /** Tab types in it, or moves within it. */
  takesTab = 32,
}

/** Controls are listed parents first, in the order that Tab visits them. */
export interface OutlinedControl extends Rectangle {
  /** Of ARIA. Empty for text. */
  role: string;
  name: string;
  value: string;
  flags: number;
  /** How many of the listed controls it lies within. */
  depth: number;
}

export function outlineOf(texts: readonly string[], figures: Int32Array): OutlinedControl[] {
  return Array.from({ length: texts.length / 3 }, (_, index) => {
    const [role, name, value] = texts.slice(3 * index, 3 * index + 3);
    const [x, y, width, height, flags, depth] = figures.subarray(6 * index);
    return { role, name, value, x, y, width, height, flags, depth };
  });
}
