import { EveMakerError } from "../diagnostics/error.ts";
import type { Image } from "./image.ts";

/** The colour to make transparent: `0xRRGGBB`, or that of a pixel, counted from 0 at the top left. */
export type TransparentColor = ({ color: number } | { at: { x: number; y: number } }) & {
  /** How far each channel may differ, from 0 (the default) to 255. A JPEG needs some. */
  tolerance?: number;
};

/** Changes `image`, and returns how many pixels had the colour. */
export function clearColor(image: Image, choice: TransparentColor, file: string): number {
  const { data } = image;
  const [red, green, blue] =
    "at" in choice
      ? colorAt(image, choice.at.x, choice.at.y, file)
      : [16, 8, 0].map((shift) => (choice.color >> shift) & 0xff);
  const tolerance = choice.tolerance ?? 0;
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const distance = Math.max(Math.abs(data[at] - red), Math.abs(data[at + 1] - green), Math.abs(data[at + 2] - blue));
    if (distance > tolerance) continue;
    data[at + 3] = 0;
    count++;
  }
  return count;
}

function colorAt({ width, height, data }: Image, x: number, y: number, file: string): Uint8Array {
  const isInside = (value: number, limit: number): boolean => Number.isInteger(value) && value >= 0 && value < limit;
  if (isInside(x, width) && isInside(y, height)) return data.subarray(4 * (y * width + x));
  throw new EveMakerError("point-outside-image", {
    file,
    message: `The point ${x},${y} is outside this ${width}×${height} image.`,
    hint: `Points run from 0,0 at the top left to ${width - 1},${height - 1}.`,
  });
}
