import { asBuffer } from "../bytes/as-buffer.ts";
import { FileBytes } from "../files/file-bytes.ts";
import { decodeImage } from "../icons/decode.ts";
import { checkDimensions, type Image } from "../icons/image.ts";
import { scale } from "../icons/scale.ts";
import { resolveInput } from "../project/paths.ts";
import type { Project } from "../project/project.ts";
import type { SplashScreen } from "../project/settings.ts";

const BMP_HEADER_BYTES = 54;

/** The project's splash screens, each at the size that it is shown. */
export function splashImages({ settings, paths }: Project): Image[] {
  return settings.splash.screens.map((screen) => {
    const source = new FileBytes(resolveInput(paths, screen.image));
    const image = decodeImage(asBuffer(source.subarray(0, source.length)), source.path);
    const [width, height] = shownSize(image, screen);
    checkDimensions(width, height, source.path);
    return scale(image, width, height);
  });
}

/** A side of 0 is free. */
function shownSize(image: Image, { resize, width, height, keepAspect }: SplashScreen): number[] {
  if (!resize || (width <= 0 && height <= 0)) return [image.width, image.height];
  if (!keepAspect) return [width > 0 ? width : image.width, height > 0 ? height : image.height];
  const factor = Math.min(width > 0 ? width / image.width : Infinity, height > 0 ? height / image.height : Infinity);
  return [image.width, image.height].map((side) => Math.max(1, Math.floor(side * factor + 1e-9)));
}

/** A 24-bit BMP file of the image on white. */
export function encodeBmp({ width, height, data }: Image): Buffer {
  const rowBytes = (3 * width + 3) & ~3;
  const bmp = Buffer.alloc(BMP_HEADER_BYTES + rowBytes * height);
  bmp.write("BM");
  // The file's size, where the pixels start, the size of the second header, the sides, and the pixels in a metre.
  const fields = { 2: bmp.length, 10: BMP_HEADER_BYTES, 14: 40, 18: width, 22: height };
  for (const [at, value] of Object.entries({ ...fields, 38: 1e6, 42: 1e6 })) bmp.writeUInt32LE(value, Number(at));
  bmp.writeUInt16LE(1, 26);
  bmp.writeUInt16LE(24, 28);
  for (let y = 0; y < height; y++) {
    let to = BMP_HEADER_BYTES + (height - 1 - y) * rowBytes;
    for (let from = 4 * y * width; from < 4 * (y + 1) * width; from += 4) {
      const opacity = data[from + 3] / 255;
      for (let channel = 2; channel >= 0; channel--)
        bmp[to++] = Math.round(255 + (data[from + channel] - 255) * opacity);
    }
  }
  return bmp;
}
