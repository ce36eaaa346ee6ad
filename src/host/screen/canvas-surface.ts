import { DrawMode, type LineStyle, type Rectangle, type Surface, type Transform } from "../../vm/host/display.ts";
import { type CanvasKit, selectFont } from "./canvas-kit.ts";
import { intersection, isEmpty, isSame, scaled } from "./geometry.ts";

const CAPS = ["butt", "round", "square"] as const;
const JOINS = ["miter", "round", "bevel"] as const;
/** Pixels pass through a strip that is kept, since fresh memory for each frame costs more than the copying. */
const STRIP_ROWS = 64;
const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];

enum Segment {
  move,
  line,
  curve,
}

/** A surface on a canvas that has `scale` pixels for each logical one. State reaches the canvas only when it is used. */
export class CanvasSurface implements Surface {
  readonly canvas: HTMLCanvasElement;
  /** Hears of each area that may have changed. */
  onChange: ((area: Rectangle) => void) | undefined;
  protected readonly context: CanvasRenderingContext2D;
  protected clip: Rectangle;
  protected transform = IDENTITY;
  protected mode = DrawMode.over;
  private clipPaths: { outline: Float32Array; evenOdd: boolean }[] = [];
  private clipIsApplied = false;
  private transformIsApplied = false;
  private font = "";
  private fillColor: number | undefined;
  private strip: ImageData | undefined;

  constructor(
    private readonly kit: CanvasKit,
    public width: number,
    public height: number,
    public scale = 1,
  ) {
    const pixels = scaled(this.bounds, scale);
    this.canvas = kit.createCanvas(pixels.width || 1, pixels.height || 1);
    this.context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    this.clip = this.bounds;
  }

  get bounds(): Rectangle {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** Keeps what still fits, so that a window does not flash while it is resized. */
  resize(width: number, height: number): void {
    const { canvas, context } = this;
    const kept = context.getImageData(0, 0, canvas.width, canvas.height);
    Object.assign(this, { width, height });
    canvas.width = scaled(this.bounds, this.scale).width || 1;
    canvas.height = scaled(this.bounds, this.scale).height || 1;
    context.putImageData(kept, 0, 0);
    this.clipIsApplied = false;
    this.setClip(this.bounds);
  }

  /** Keeps the picture, stretched, until it is drawn again. */
  rescale(scale: number): void {
    const { canvas, context } = this;
    const kept = this.copyOfCanvas();
    this.scale = scale;
    canvas.width = scaled(this.bounds, scale).width || 1;
    canvas.height = scaled(this.bounds, scale).height || 1;
    context.drawImage(kept, 0, 0, canvas.width, canvas.height);
    this.clipIsApplied = false;
  }

  setClip(clip: Rectangle): void {
    if (isSame(clip, this.clip) && this.clipPaths.length === 0) return;
    this.clip = clip;
    this.clipPaths = [];
    this.clipIsApplied = false;
  }

  clipToPath(outline: Float32Array, evenOdd: boolean): void {
    this.clipPaths.push({ outline: outline.slice(), evenOdd });
    this.clipIsApplied = false;
  }

  setTransform(transform: Transform): void {
    if (transform.every((value, index) => value === this.transform[index])) return;
    this.transform = transform;
    this.transformIsApplied = false;
  }

  setMode(mode: DrawMode): void {
    if (mode !== this.mode) this.transformIsApplied = false;
    this.mode = mode;
  }

  fillRect(area: Rectangle, argb: number): void {
    if (isEmpty(area) || !this.prepare()) return;
    const { x, y, width, height } = this.snapped(area);
    if (this.mode === DrawMode.copy) this.context.clearRect(x, y, width, height);
    this.setFillColor(argb);
    this.context.fillRect(x, y, width, height);
  }

  fillPath(outline: Float32Array, evenOdd: boolean, argb: number): void {
    if (!this.prepare()) return;
    this.setFillColor(argb);
    this.trace(outline);
    this.context.fill(evenOdd ? "evenodd" : "nonzero");
  }

  strokePath(outline: Float32Array, style: LineStyle, argb: number): void {
    if (!this.prepare()) return;
    const { context } = this;
    context.strokeStyle = cssColor(this.inMode(argb));
    context.lineWidth = style.width || 1;
    context.lineCap = CAPS[style.cap];
    context.lineJoin = JOINS[style.join];
    context.miterLimit = style.miterLimit;
    context.setLineDash(style.dashes);
    this.trace(outline);
    context.stroke();
  }

  drawText(text: string, font: string, x: number, baseline: number, argb: number): void {
    if (!text || !this.prepare()) return;
    this.font = selectFont(this.kit, this.context, font, text, this.font);
    this.setFillColor(argb);
    this.context.fillText(text, x, baseline);
  }

  drawSurface(source: Surface, from: Rectangle, to: Rectangle, opacity: number, smooth: boolean): void {
    if (isEmpty(from) || isEmpty(to) || !this.prepare()) return;
    const { context } = this;
    const original = source as CanvasSurface;
    const part = scaled(from, original.scale);
    const { x, y, width, height } = this.snapped(to);
    const replaces = this.mode === DrawMode.copy;
    const image = replaces && source === this ? this.copyOfCanvas() : original.canvas;
    if (replaces) context.clearRect(x, y, width, height);
    context.globalAlpha = opacity;
    context.imageSmoothingEnabled = smooth || this.scale % original.scale !== 0;
    context.drawImage(image, part.x, part.y, part.width, part.height, x, y, width, height);
    context.globalAlpha = 1;
  }

  /** For a surface that has not been drawn on. */
  fillWith(image: ImageBitmap): void {
    this.context.drawImage(image, 0, 0);
  }

  readPixels(area: Rectangle): Uint8ClampedArray {
    if (this.scale === 1) return this.devicePixels(area);
    const reduced = new CanvasSurface(this.kit, area.width, area.height);
    reduced.drawSurface(this, area, reduced.bounds, 1, true);
    return reduced.readPixels(reduced.bounds);
  }

  /** RGBA, for an area given in the canvas's own pixels. */
  devicePixels({ x, y, width, height }: Rectangle): Uint8ClampedArray {
    return this.context.getImageData(x, y, width, height).data;
  }

  writePixels(area: Rectangle, rgba: Uint8ClampedArray): void {
    const { x, y, width, height } = scaled(area, this.scale);
    const image = this.context.createImageData(width, height);
    image.data.set(this.scale === 1 ? rgba : this.enlarged(area, rgba, { x: 0, y: 0, width, height }));
    this.context.putImageData(image, x, y);
    this.onChange?.(area);
  }

  copyDevicePixels(area: Rectangle, rgb: Int32Array, stride: number): void {
    const { x, y, width, height } = area;
    const rows = Math.min(height, STRIP_ROWS);
    if (this.strip?.width !== width || this.strip.height !== rows)
      this.strip = this.context.createImageData(width, rows);
    const { strip } = this;
    const words = new Int32Array(strip.data.buffer, strip.data.byteOffset, width * rows);
    for (let top = y; top < y + height; top += rows) {
      // The last strip overlaps the one before it.
      const first = Math.min(top, y + height - rows);
      for (let row = 0; row < rows; row++) copyAsRgba(rgb, (first + row) * stride + x, words, row * width, width);
      this.context.putImageData(strip, x, first);
    }
    const logical = scaled(area, 1 / this.scale);
    // A pixel more on each side makes up for the rounding.
    this.onChange?.({ x: logical.x - 1, y: logical.y - 1, width: logical.width + 2, height: logical.height + 2 });
  }

  private enlarged({ width, height }: Rectangle, rgba: Uint8ClampedArray, size: Rectangle): Uint8ClampedArray {
    const small = new CanvasSurface(this.kit, width, height);
    const large = new CanvasSurface(this.kit, size.width, size.height);
    small.writePixels(small.bounds, rgba);
    large.drawSurface(small, small.bounds, size, 1, false);
    return large.devicePixels(size);
  }

  private copyOfCanvas(): HTMLCanvasElement {
    const copy = this.kit.createCanvas(this.canvas.width, this.canvas.height);
    copy.getContext("2d")?.drawImage(this.canvas, 0, 0);
    return copy;
  }

  /** At a scale such as 1.5, edges between device pixels would leave seams between neighbouring rectangles. */
  private snapped(area: Rectangle): Rectangle {
    const { scale } = this;
    const [a, b, c, d, e, f] = this.transform;
    if (Number.isInteger(scale) || a !== 1 || b !== 0 || c !== 0 || d !== 1) return area;
    const { x, y, width, height } = scaled({ ...area, x: area.x + e, y: area.y + f }, scale);
    return { x: x / scale - e, y: y / scale - f, width: width / scale, height: height / scale };
  }

  /** In XOR mode black inverts, which a canvas does for white. */
  private inMode(argb: number): number {
    return this.mode === DrawMode.xor ? argb ^ 0xffffff : argb;
  }

  /** Returns false if nothing can be drawn. */
  private prepare(): boolean {
    const visible = intersection(this.clip, this.bounds);
    if (isEmpty(visible)) return false;
    if (!this.clipIsApplied) this.applyClip(visible);
    if (!this.transformIsApplied) {
      this.context.setTransform(...(this.transform.map((value) => value * this.scale) as Transform));
      this.context.globalCompositeOperation = this.mode === DrawMode.xor ? "difference" : "source-over";
      this.transformIsApplied = true;
    }
    this.onChange?.(visible);
    return true;
  }

  // A canvas can only narrow its clip. Restoring widens it again, and forgets all other state too.
  private applyClip(visible: Rectangle): void {
    const { context, scale } = this;
    const { x, y, width, height } = scaled(visible, scale);
    context.restore();
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    context.scale(scale, scale);
    for (const { outline, evenOdd } of this.clipPaths) {
      this.trace(outline);
      context.clip(evenOdd ? "evenodd" : "nonzero");
    }
    this.clipIsApplied = true;
    this.transformIsApplied = false;
    this.font = "";
    this.fillColor = undefined;
  }

  private setFillColor(argb: number): void {
    const color = this.inMode(argb);
    if (color !== this.fillColor) this.context.fillStyle = cssColor(color);
    this.fillColor = color;
  }

  private trace(data: Float32Array): void {
    const { context } = this;
    let at = 0;
    const next = (): number => data[at++];
    context.beginPath();
    while (at < data.length) {
      const kind = next();
      if (kind === Segment.move) context.moveTo(next(), next());
      else if (kind === Segment.line) context.lineTo(next(), next());
      else if (kind === Segment.curve) context.bezierCurveTo(next(), next(), next(), next(), next(), next());
      else context.closePath();
    }
  }
}

function copyAsRgba(rgb: Int32Array, from: number, rgba: Int32Array, to: number, count: number): void {
  for (let index = 0; index < count; index++) {
    const color = rgb[from + index];
    rgba[to + index] = -0x1000000 | ((color & 0xff) << 16) | (color & 0xff00) | ((color >> 16) & 0xff);
  }
}

function cssColor(argb: number): string {
  return `#${(((argb << 8) | (argb >>> 24)) >>> 0).toString(16).padStart(8, "0")}`;
}
