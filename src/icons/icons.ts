// The public icon functions. They read the files, and load the codecs only when called.

import { asBuffer } from "../bytes/as-buffer.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { FileBytes } from "../files/file-bytes.ts";
import type { ExtractIconsResult } from "./extract.ts";
import type { TransparentColor } from "./transparent.ts";

/** A path, or a file's bytes. */
export type ImageInput = string | Uint8Array;

export interface MakeIconOptions {
  /** Side lengths from 1 to 256. Each is made from the smallest image that is large enough. */
  sizes?: readonly number[];
}

// More than any image within the limit on pixels, or any executable that Windows would start.
const MAX_FILE_BYTES = 2 ** 30;

/**
 * The bytes of an `.ico`. One image is scaled to the usual sizes; several are each kept pixel for pixel. An oblong
 * image is padded with transparency. Reads PNG, BMP, GIF, JPEG and ICO.
 */
export async function makeIcon(
  images: ImageInput | readonly ImageInput[],
  options: MakeIconOptions = {},
): Promise<Uint8Array> {
  const { decodeImage } = await import("./decode.ts");
  const { iconOf } = await import("./make.ts");
  const inputs = typeof images === "string" || images instanceof Uint8Array ? [images] : images;
  const decoded = inputs.map((input) => ({ ...decodeImage(bytesOf(input), nameOf(input)), file: nameOf(input) }));
  return iconOf(decoded, options.sizes);
}

/** Every image of an `.ico`, or of the icons in an `.exe` or `.dll`, as PNG. `size` picks those of one width. */
export async function extractIcons(input: ImageInput, options: { size?: number } = {}): Promise<ExtractIconsResult> {
  const { imagesOfIcon } = await import("./extract.ts");
  return await imagesOfIcon(bytesOf(input), nameOf(input), options.size);
}

/** The image as a PNG in which one colour is transparent, and the number of pixels that had that colour. */
export async function makeTransparent(
  input: ImageInput,
  color: TransparentColor,
): Promise<{ png: Uint8Array; pixels: number }> {
  const { decodeImage } = await import("./decode.ts");
  const { encodePng } = await import("./png.ts");
  const { clearColor } = await import("./transparent.ts");
  const image = decodeImage(bytesOf(input), nameOf(input));
  const pixels = clearColor(image, color, nameOf(input));
  return { png: encodePng(image), pixels };
}

function nameOf(input: ImageInput): string {
  return typeof input === "string" ? input : "image";
}

function bytesOf(input: ImageInput): Buffer {
  if (typeof input !== "string") return asBuffer(input);
  const source = new FileBytes(input);
  if (source.length <= MAX_FILE_BYTES) return asBuffer(source.subarray(0, source.length));
  const message = "This file is larger than 1 GiB, which is the limit for an image or an executable.";
  throw new EveMakerError("image-too-large", { file: input, message, hint: "Check that it is the right file." });
}
