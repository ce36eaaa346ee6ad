import type { CanvasKit } from "../../screen/canvas-kit.ts";
import { loadAddon } from "../addons.ts";

const FALLBACKS =
  /^(Segoe UI( Symbol| Emoji)?|Microsoft YaHei|Yu Gothic|Malgun Gothic|Nirmala UI|DejaVu Sans|Noto (Sans|Color Emoji).*|WenQuanYi.*|Droid Sans Fallback|Arial Unicode MS)$/;
const MONOSPACED = '"Liberation Mono","Courier New","DejaVu Sans Mono","Noto Sans Mono",Menlo';
const EMPTY_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

/** Canvas2D through Skia. */
export function createSkiaKit(): CanvasKit {
  const skia = loadWithoutSystemFonts();
  // Skia opens each of the system's fonts when it first needs any. Decoding an SVG has it do so on another thread.
  Object.assign(new skia.Image(), { src: `data:image/svg+xml;base64,${btoa(EMPTY_SVG)}` });
  let systemFamilies: string[] | undefined;
  const loadSystemFonts = (): string[] => {
    if (!systemFamilies) (skia.GlobalFonts as unknown as { loadSystemFonts(): void }).loadSystemFonts();
    systemFamilies ??= skia.GlobalFonts.families.map(({ family }) => family).filter((family) => FALLBACKS.test(family));
    return systemFamilies;
  };
  return {
    createCanvas: (width, height) => skia.createCanvas(width, height) as unknown as HTMLCanvasElement,
    decodeImage: (bytes) => skia.loadImage(bytes) as unknown as Promise<ImageBitmap>,
    addFont: (family, bytes) => void skia.GlobalFonts.register(Buffer.from(bytes), family),
    fallbackFamilies: () => [...loadSystemFonts().map((family) => JSON.stringify(family)), "sans-serif"].join(),
    monospacedFamilies() {
      loadSystemFonts();
      return MONOSPACED;
    },
  };
}

function loadWithoutSystemFonts(): typeof import("@napi-rs/canvas") {
  const { env } = process;
  const wasSet = "DISABLE_SYSTEM_FONTS_LOAD" in env;
  env.DISABLE_SYSTEM_FONTS_LOAD ??= "1";
  try {
    return loadAddon("@napi-rs/canvas");
  } finally {
    if (!wasSet) delete env.DISABLE_SYSTEM_FONTS_LOAD;
  }
}
