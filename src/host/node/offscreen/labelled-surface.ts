import { DrawMode, type Rectangle, type Surface } from "../../../vm/host/display.ts";
import { CanvasSurface } from "../../screen/canvas-surface.ts";
import { intersection, isEmpty } from "../../screen/geometry.ts";

/** A text that can be seen, and the part of the surface where it is. */
export interface Label {
  text: string;
  area: Rectangle;
}

// A label is gone once this much of it has been painted over. A caret or an underline must not remove it.
const COVERED = 0.6;

/** A surface that remembers its texts, so that a script can find them. */
export class LabelledSurface extends CanvasSurface {
  labels: Label[] = [];

  override drawText(text: string, font: string, x: number, baseline: number, argb: number): void {
    super.drawText(text, font, x, baseline, argb);
    const size = Number(/([\d.]+)px/.exec(font)?.[1]);
    const area = this.visible({
      x,
      y: baseline - size * 0.8,
      width: this.context.measureText(text).width,
      height: size,
    });
    if (!text.trim() || isEmpty(area)) return;
    this.labels = this.labels.filter((label) => label.text !== text || !covers(area, label.area));
    this.labels.push({ text, area });
  }

  override fillRect(area: Rectangle, argb: number): void {
    super.fillRect(area, argb);
    if (argb >>> 24 === 0xff || this.mode === DrawMode.copy) this.erase(area);
  }

  override fillPath(outline: Float32Array, evenOdd: boolean, argb: number): void {
    super.fillPath(outline, evenOdd, argb);
    if (argb >>> 24 === 0xff) this.erase(boundsOf(outline));
  }

  override drawSurface(source: Surface, from: Rectangle, to: Rectangle, opacity: number, smooth: boolean): void {
    super.drawSurface(source, from, to, opacity, smooth);
    const copied = (source as LabelledSurface).labels.map(({ text, area }) => {
      const part = intersection(area, from);
      return { text, area: this.visible({ ...part, x: part.x - from.x + to.x, y: part.y - from.y + to.y }) };
    });
    this.erase(to);
    this.labels.push(...copied.filter(({ area }) => !isEmpty(area)));
  }

  private erase(area: Rectangle): void {
    if (this.mode === DrawMode.xor) return;
    const erased = this.visible(area);
    // A window that has shrunk has lost the labels beyond its new edges.
    this.labels = this.labels.filter((label) => covers(this.bounds, label.area) && !covers(erased, label.area));
  }

  private visible(area: Rectangle): Rectangle {
    const [a, b, c, d, e, f] = this.transform;
    const placed = {
      x: a * area.x + c * area.y + e,
      y: b * area.x + d * area.y + f,
      width: area.width * Math.abs(a),
      height: area.height * Math.abs(d),
    };
    return intersection(placed, intersection(this.clip, this.bounds));
  }
}

export function covers(cover: Rectangle, area: Rectangle): boolean {
  const { width, height } = intersection(cover, area);
  return width * height >= area.width * area.height * COVERED;
}

function boundsOf(outline: Float32Array): Rectangle {
  const COORDINATE_COUNTS = [2, 2, 6, 0];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < outline.length; ) {
    for (const end = at + COORDINATE_COUNTS[outline[at++]]; at < end; at += 2) {
      [left, right] = [Math.min(left, outline[at]), Math.max(right, outline[at])];
      [top, bottom] = [Math.min(top, outline[at + 1]), Math.max(bottom, outline[at + 1])];
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
