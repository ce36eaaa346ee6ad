import type { CanvasKit } from "../screen/canvas-kit.ts";

export const pageCanvasKit: CanvasKit = {
  createCanvas: (width, height) => Object.assign(document.createElement("canvas"), { width, height }),
  decodeImage: (bytes) => createImageBitmap(new Blob([bytes as BlobPart]), { colorSpaceConversion: "none" }),
  async addFont(family, bytes, bold) {
    const face = await new FontFace(family, bytes as BufferSource, { weight: bold ? "bold" : "normal" }).load();
    (document.fonts as unknown as Set<FontFace>).add(face);
  },
  fallbackFamilies: () => "sans-serif",
  monospacedFamilies: () => '"Liberation Mono","Courier New",monospace',
};
