import { EveMakerError } from "../diagnostics/error.ts";
import { decodeBmp } from "./dib.ts";
import { decodeGif } from "./gif.ts";
import { decodeIconEntry, isIco, readIco } from "./ico.ts";
import { decoding, type Image } from "./image.ts";
import { decodeJpeg } from "./jpeg.ts";
import { decodePng, isPng } from "./png.ts";

/** A PNG, BMP, GIF or JPEG, or the best image of an .ico, told apart by content. */
export function decodeImage(bytes: Buffer, file: string): Image {
  const start = bytes.toString("latin1", 0, 4);
  return decoding(file, () => {
    if (isPng(bytes)) return decodePng(bytes, file);
    if (start.startsWith("BM")) return decodeBmp(bytes, file);
    if (start === "GIF8") return decodeGif(bytes, file);
    if (start.startsWith("\xff\xd8")) return decodeJpeg(bytes, file);
    const best = isIco(bytes) ? bestOfIcon(bytes, file) : undefined;
    if (best) return best;
    throw new EveMakerError("not-an-image", {
      file,
      message: "This is not a PNG, BMP, GIF, JPEG or ICO image.",
      hint: "Export the picture in one of those formats; renaming it is not enough.",
    });
  });
}

function bestOfIcon(bytes: Buffer, file: string): Image | undefined {
  const entries = readIco(bytes, file).sort((a, b) => b.listedHeight - a.listedHeight);
  // One size comes in at most a few depths.
  return entries
    .slice(0, 4)
    .map((entry) => decodeIconEntry(entry, file))
    .sort((a, b) => b.width - a.width || b.bitDepth - a.bitDepth)[0];
}
