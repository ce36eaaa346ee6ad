/** The Canvas2D of a place: a browser's own, or Skia's in Node. */
export interface CanvasKit {
  createCanvas(width: number, height: number): HTMLCanvasElement;
  /** Rejects if the bytes are no image. */
  decodeImage(bytes: Uint8Array): Promise<ImageBitmap>;
  addFont(family: string, bytes: Uint8Array, bold: boolean): void | Promise<void>;
  /** Makes the system's fonts available, and returns the families to try for characters that ours lacks. */
  fallbackFamilies(): string;
  /** Likewise, for fixed-width text. */
  monospacedFamilies(): string;
}

// Latin, Greek and Cyrillic, which the bundled font covers. Looking through the system's fonts takes time.
const BEYOND_BUNDLED_FONT = /[\u0500-\u1dff\u2030-\u20ab\u20ad-\uffff]/;

export function selectFont(
  kit: CanvasKit,
  context: CanvasRenderingContext2D,
  font: string,
  text: string,
  current: string,
): string {
  const wanted = BEYOND_BUNDLED_FONT.test(text) ? `${font},${kit.fallbackFamilies()}` : font;
  if (wanted === current) return current;
  context.font = wanted;
  context.fontKerning = "none";
  context.textRendering = "geometricPrecision";
  return wanted;
}
