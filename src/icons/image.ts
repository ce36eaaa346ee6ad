import { EveMakerError } from "../diagnostics/error.ts";
import { MAX_PIXELS } from "../diagnostics/limits.ts";

export interface Image {
  width: number;
  height: number;
  /** Red, green, blue and straight alpha for each pixel, in rows from the top. */
  data: Uint8Array;
}

/** A transparent image. */
export function blankImage(width: number, height: number): Image {
  return { width, height, data: new Uint8Array(width * height * 4) };
}

/** Call this on the header's numbers, before any memory is spent. */
export function checkDimensions(width: number, height: number, file: string): void {
  if (width <= 0 || height <= 0) throw damagedImage(file, `its size is given as ${width}×${height}`);
  if (width * height <= MAX_PIXELS) return;
  throw new EveMakerError("image-too-large", {
    file,
    message: `This image is ${width}×${height}, and the limit is 64 million pixels.`,
    hint: "Scale it down first.",
  });
}

export function damagedImage(file: string, problem: string, cause?: unknown): EveMakerError {
  return new EveMakerError("bad-image", {
    file,
    message: `This image cannot be read: ${problem}.`,
    hint: "Replace it with a whole copy, or save it again as PNG.",
    cause,
  });
}

/** Runs a decoder, and words what a library or a read past the end throws for the user. */
export function decoding<T>(file: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof EveMakerError) throw error;
    const { message } = error as Error;
    throw damagedImage(
      file,
      error instanceof RangeError ? "it is damaged or cut short" : `it is damaged (${message})`,
      error,
    );
  }
}
