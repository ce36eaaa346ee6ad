import { type Diagnostic, toDiagnostic } from "../diagnostics/diagnostic.ts";
import { EveMakerError } from "../diagnostics/error.ts";
import { MAX_PIXELS } from "../diagnostics/limits.ts";
import { decodeIconEntry, type IconEntry, isIco, readIco } from "./ico.ts";
import { encodePng } from "./png.ts";

export interface IconImage {
  /** In an executable, the name or number of the icon that it belongs to. */
  group?: string;
  width: number;
  height: number;
  /** Bits for each pixel as it was stored. The PNG is always RGBA. */
  bitDepth: number;
  png: Uint8Array;
}

export interface ExtractIconsResult {
  images: IconImage[];
  /** A damaged image is an error here, and the others are still returned. */
  diagnostics: Diagnostic[];
}

export async function imagesOfIcon(bytes: Buffer, file: string, size: number | undefined): Promise<ExtractIconsResult> {
  const images: IconImage[] = [];
  const failures: unknown[] = [];
  const sizes = new Set<number>();
  let pixels = 0;
  for (const entry of await entriesOf(bytes, file)) {
    try {
      const image = decodeIconEntry(entry, file);
      const { width, height, bitDepth } = image;
      pixels += width * height;
      sizes.add(width);
      if ((size ?? width) === width)
        images.push({ group: entry.group, width, height, bitDepth, png: encodePng(image) });
    } catch (error) {
      failures.push(error);
    }
    if (pixels > MAX_PIXELS) {
      const message = "The images of this icon come to more than 64 million pixels, which is the limit.";
      throw new EveMakerError("image-too-large", { file, message });
    }
  }
  if (images.length > 0) return { images, diagnostics: failures.map(toDiagnostic) };
  throw (
    failures[0] ??
    new EveMakerError("no-icon", {
      file,
      message: sizes.size > 0 ? `There is no image of the size ${size}.` : "This file holds no icon.",
      hint: sizes.size > 0 ? `The sizes are ${[...sizes].sort((a, b) => a - b).join(", ")}.` : undefined,
    })
  );
}

async function entriesOf(bytes: Buffer, file: string): Promise<IconEntry[]> {
  if (isIco(bytes)) return readIco(bytes, file);
  if (bytes.toString("latin1", 0, 2) === "MZ")
    return (await import("./executable.ts")).readExecutableIcons(bytes, file);
  throw new EveMakerError("not-an-icon", {
    file,
    message: "This is neither an .ico file nor a Windows .exe or .dll.",
    hint: 'To turn a picture into an icon, use "evemaker icon make".',
  });
}
