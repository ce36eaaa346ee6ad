import type { Rectangle } from "../../vm/host/display.ts";

export function isEmpty({ width, height }: Rectangle): boolean {
  return width <= 0 || height <= 0;
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(Math.min(a.x + a.width, b.x + b.width) - x, 0);
  return { x, y, width, height: Math.max(Math.min(a.y + a.height, b.y + b.height) - y, 0) };
}

export function union(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

/** Rounds the edges, so that rectangles that touch still do. */
export function scaled({ x, y, width, height }: Rectangle, factor: number): Rectangle {
  const left = Math.round(x * factor);
  const top = Math.round(y * factor);
  return {
    x: left,
    y: top,
    width: Math.round((x + width) * factor) - left,
    height: Math.round((y + height) * factor) - top,
  };
}

export function isSame(a: Rectangle, b: Rectangle): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
