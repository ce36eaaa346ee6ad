import { EveMakerError } from "../diagnostics/error.ts";
import { MAX_ICON_SIZE, writeIco } from "./ico.ts";
import type { Image } from "./image.ts";
import { fitInSquare } from "./scale.ts";

export interface NamedImage extends Image {
  file: string;
}

const USUAL_SIZES = [16, 24, 32, 48, 64, 128, 256];
// Windows always asks for the sizes up to this one. Beyond it, enlarging a small picture only wastes bytes.
const LARGEST_REQUIRED_SIZE = 48;

export function iconOf(images: readonly NamedImage[], sizes: readonly number[] | undefined): Buffer {
  const bad = sizes?.find((size) => !Number.isInteger(size) || size < 1 || size > MAX_ICON_SIZE);
  if (bad !== undefined || images.length === 0 || sizes?.length === 0) {
    throw new EveMakerError("bad-icon-size", {
      message:
        bad === undefined ? "An icon needs at least one image and one size." : `An icon cannot have the size ${bad}.`,
      hint: `Sizes are whole numbers from 1 to ${MAX_ICON_SIZE}.`,
    });
  }
  const ascending = images.toSorted((a, b) => sideOf(a) - sideOf(b));
  const largest = ascending[ascending.length - 1];
  if (!sizes && images.length > 1) {
    if (sideOf(largest) > MAX_ICON_SIZE) throw tooLargeToKeep(largest);
    return writeIco(ascending.map((image) => fitInSquare(image, sideOf(image))));
  }
  const wanted = sizes ?? USUAL_SIZES.filter((size) => size <= Math.max(sideOf(largest), LARGEST_REQUIRED_SIZE));
  const sourceFor = (size: number): Image => ascending.find((image) => sideOf(image) >= size) ?? largest;
  return writeIco([...new Set(wanted)].sort((a, b) => a - b).map((size) => fitInSquare(sourceFor(size), size)));
}

function sideOf({ width, height }: Image): number {
  return Math.max(width, height);
}

function tooLargeToKeep({ file, width, height }: NamedImage): EveMakerError {
  return new EveMakerError("bad-icon-size", {
    file,
    message: `This image is ${width}×${height}, and an icon holds at most ${MAX_ICON_SIZE}×${MAX_ICON_SIZE}.`,
    hint: "Pass --sizes to have the images scaled.",
  });
}
